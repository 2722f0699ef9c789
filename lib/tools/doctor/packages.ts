import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import ts from 'typescript'
import { findPackage, readManifest, versionAt } from '../project/packages.js'
import { absolute, DECLARATION_FILE, shown } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import type { Examination } from './examine.js'

export function packageFolderOf(file: string): string | undefined {
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0]
}

/** The name and version of the package that holds `file`. */
export function describePackage(file: string): string {
  const folder = packageFolderOf(file)
  return folder ? `${String(readManifest(folder).name)} ${versionAt(folder)}` : shown(file)
}

const ABOUT_TESTING = /jest|vitest|chai|expect|match|test/
const RUNNER = /^(?:vitest|jest|expect|chai|@vitest\/.*|@jest\/.*|@types\/.*)$/
const PACK_ENTRY = /^matchwright\/(?:vitest|jest|jest-globals)$/

/**
 * A package that the tests load and that may register `name`. Its code is not followed: it is enough that the
 * name occurs in it, or that it cannot be found to look in.
 */
export function packageThatMayRegister({ project, runTime }: Examination, name: string): string | undefined {
  const { packages, effects } = runTime.all
  return [...packages].find((specifier) => {
    const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier
    if (isBuiltin(specifier) || RUNNER.test(packageName) || /\.(?:css|s[ac]ss|less)$/.test(specifier))
      return false
    if (packageName === 'matchwright' && !PACK_ENTRY.test(specifier)) return false
    const isForEffect = effects.has(specifier)
    if (!isForEffect && !runTime.setUp.packages.has(specifier) && !ABOUT_TESTING.test(packageName))
      return false
    const folder = specifier.startsWith('.') ? undefined : findPackage(project.root, packageName)
    if (!folder) return isForEffect
    // The rest of our own package names matchers only as examples.
    return packageName === 'matchwright'
      ? wordsOf(`${folder}/dist/matchers.js`).includes(name)
      : wordsIn(folder).has(name)
  })
}

function wordsOf(file: string): string[] {
  return readText(file)?.match(/[\p{ID_Continue}$]+/gu) ?? []
}

const words = new Map<string, Set<string>>()

/** Every word in the code of a package, and of those of its dependencies that have to do with testing. */
function wordsIn(link: string): Set<string> {
  const folder = absolute(fs.realpathSync(link))
  const known = words.get(folder)
  if (known) return known
  const found = new Set<string>()
  words.set(folder, found)

  for (const file of ts.sys.readDirectory(folder, ['.js', '.mjs', '.cjs', '.ts', '.mts'], ['node_modules'])) {
    if (DECLARATION_FILE.test(file)) continue
    for (const word of wordsOf(file)) found.add(word)
  }
  const { dependencies, peerDependencies } = readManifest(folder)
  const related = [dependencies, peerDependencies]
    .flatMap((list) => (typeof list === 'object' && list !== null ? Object.keys(list) : []))
    .filter((name) => ABOUT_TESTING.test(name) && !RUNNER.test(name))
  for (const dependency of related.flatMap((name) => findPackage(folder, name) ?? [])) {
    wordsIn(dependency).forEach((word) => found.add(word))
  }
  return found
}
