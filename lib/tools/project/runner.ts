import fs from 'node:fs'
import { findPackage, readManifest } from './packages.js'
import { ancestors } from './paths.js'

export type Runner = 'vitest' | 'jest'

const RUNNERS: Runner[] = ['vitest', 'jest']
const CONFIG_EXTENSIONS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts', 'json']

/**
 * The runners that the project in `root` uses: those named by the nearest folder that names any, in its
 * package.json or by a config file. Failing that, those that are installed.
 */
export function detectRunners(root: string): Runner[] {
  for (const folder of ancestors(root)) {
    const named = RUNNERS.filter((runner) => isNamedIn(folder, runner))
    if (named.length > 0) return named
  }
  return RUNNERS.filter((runner) => findPackage(root, runner))
}

function isNamedIn(folder: string, runner: Runner): boolean {
  const manifest = readManifest(folder)
  const holders = [manifest, manifest.dependencies, manifest.devDependencies]
  return (
    holders.some((holder) => typeof holder === 'object' && holder !== null && runner in holder) ||
    CONFIG_EXTENSIONS.some((extension) => fs.existsSync(`${folder}/${runner}.config.${extension}`))
  )
}
