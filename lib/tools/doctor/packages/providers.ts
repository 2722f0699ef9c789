// Which of the loaded packages may have a matcher. Their code is searched for its name, and never run.
import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import type { Import, Loaded } from '../../analysis/index.js'
import { findFiles } from '../../project/find-files.js'
import { findPackage, readManifest } from '../../project/packages.js'
import { absolute, DECLARATION_FILE, isInPackage } from '../../project/paths.js'
import { readText } from '../../project/read-text.js'
import { packageFolderOf, packageNameOf } from './names.js'
import { hostOfPackEntry, packNames, registersOn } from './pack.js'

const ABOUT_TESTING = /jest|vitest|chai|expect|match|test/
const RUNNER = /^(?:vitest|jest|expect|chai|@vitest\/.*|@jest\/.*|@types\/.*)$/

/** Judges by the package's name alone. A lint plugin mentions matchers too, but has none. */
export function mayHaveMatchers(packageName: string): boolean {
  return ABOUT_TESTING.test(packageName) && !RUNNER.test(packageName) && !/eslint|codemod/.test(packageName)
}

function folderOf({ specifier, from }: Import): string | undefined {
  if (path.isAbsolute(specifier)) return packageFolderOf(specifier)
  return specifier.startsWith('.') ? undefined : findPackage(absolute(from, '..'), packageNameOf(specifier))
}

/** Whether the imported code cannot be found, and so cannot be searched. */
export function isMissing(entry: Import): boolean {
  const { specifier } = entry
  return (
    !isBuiltin(specifier) &&
    !/\.(?:css|s[ac]ss|less|json|svg)$/.test(specifier) &&
    folderOf(entry) === undefined
  )
}

/** The imports of packages in whose code `name` occurs. `declarers` are the packages known to declare it. */
export function providersOf(
  { packages }: Loaded,
  family: string,
  name: string,
  declarers: string[] = [],
): Import[] {
  return packages.filter((entry) => {
    const packageName = packageNameOf(entry.specifier)
    const folder = isBuiltin(entry.specifier) || RUNNER.test(packageName) ? undefined : folderOf(entry)
    if (folder === undefined) return false
    // The rest of our own package names matchers only as examples.
    if (packageName === 'matchwright') {
      const host = hostOfPackEntry(entry.specifier)
      if (!host || !registersOn(host, family)) return false
      return packNames(folder, host)?.includes(name) ?? wordsIn(folder).has(name)
    }
    // Reading every package that the tests import would take too long.
    const isLikely =
      entry.isForEffect ||
      ABOUT_TESTING.test(packageName) ||
      /setup/i.test(entry.from) ||
      declarers.includes(packageName) ||
      isInWorkspace(folder)
    return isLikely && wordsIn(folder).has(name)
  })
}

function isInWorkspace(folder: string): boolean {
  return !isInPackage(absolute(fs.realpathSync(folder)))
}

const words = new Map<string, Set<string>>()

/** Every word in the code of a package, and of those of its dependencies that have to do with testing. */
function wordsIn(link: string): Set<string> {
  const real = absolute(fs.realpathSync(link))
  const known = words.get(real)
  if (known) return known
  const found = new Set<string>()
  words.set(real, found)

  const files = findFiles(real, ['**/*.{js,mjs,cjs,ts,mts}'])
  for (const file of files.filter((name) => !DECLARATION_FILE.test(name))) {
    for (const word of readText(file)?.match(/[\p{ID_Continue}$]+/gu) ?? []) found.add(word)
  }
  const { dependencies, peerDependencies, devDependencies } = readManifest(real)
  const related = [dependencies, peerDependencies, isInPackage(real) ? undefined : devDependencies]
    .flatMap((list) => (typeof list === 'object' && list !== null ? Object.keys(list) : []))
    .filter(mayHaveMatchers)
  for (const dependency of related.flatMap((name) => findPackage(real, name) ?? [])) {
    wordsIn(dependency).forEach((word) => found.add(word))
  }
  return found
}
