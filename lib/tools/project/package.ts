import fs from 'node:fs'
import { readManifest } from './packages.js'
import { absolute, ancestors } from './paths.js'

type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'bun'

/** The user's own package. */
export interface Package {
  /** The folder of package.json. */
  root: string
  manifest: Record<string, unknown>
  scripts: Record<string, string>
  manager: PackageManager
}

const MANAGER_NAME = /^(npm|pnpm|yarn|bun)(?:[@/]|$)/

/** npm's lockfile comes last: one stray `npm install` leaves it beside the real one. */
const MARKS: [file: string, manager: PackageManager][] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['pnpm-workspace.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['.yarnrc.yml', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
]

/** The nearest package at or above `folder`. Where there is none, an empty one in `folder`. */
export function loadPackage(folder: string): Package {
  const root = packageRootOf(folder) ?? absolute(folder)
  const manifest = readManifest(root)
  const scripts = Object.entries({ ...(typeof manifest.scripts === 'object' && manifest.scripts) })
  return {
    root,
    manifest,
    scripts: Object.fromEntries(scripts.map(([name, script]) => [name, String(script)])),
    manager: managerOf(root),
  }
}

export function packageRootOf(folder: string): string | undefined {
  return ancestors(folder).find((candidate) => fs.existsSync(`${candidate}/package.json`))
}

/** Whether package.json asks for the package, installed or not. */
export function dependsOn({ manifest }: Package, name: string): boolean {
  return [manifest.dependencies, manifest.devDependencies].some((list) =>
    Object.hasOwn(Object(list) as object, name),
  )
}

/** `folder` and those above it, up to the root of its repository. */
export function foldersInRepository(folder: string): string[] {
  const folders = ancestors(folder)
  const top = folders.findIndex((candidate) => fs.existsSync(`${candidate}/.git`))
  return top < 0 ? folders : folders.slice(0, top + 1)
}

function managerOf(root: string): PackageManager {
  for (const folder of foldersInRepository(root)) {
    const manager =
      managerNamedBy(readManifest(folder).packageManager) ??
      MARKS.find(([file]) => fs.existsSync(`${folder}/${file}`))?.[1]
    if (manager) return manager
  }
  return managerNamedBy(process.env.npm_config_user_agent) ?? 'npm'
}

function managerNamedBy(text: unknown): PackageManager | undefined {
  const name = MANAGER_NAME.exec(String(text))?.[1]
  return MARKS.find(([, manager]) => manager === name)?.[1]
}

/** Every string in a field of package.json, at any depth. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : []
}
