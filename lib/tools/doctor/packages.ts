// What can be told of a package of matchers from its text. Its code is never run.
import fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import ts from 'typescript'
import { findModuleFile, HOSTS, type Import, importsIn, type Loaded } from '../analysis/index.js'
import { findPackage, readManifest, versionAt } from '../project/packages.js'
import { absolute, DECLARATION_FILE, isInPackage, shown, SOURCE_FILE } from '../project/paths.js'
import { readText } from '../project/read-text.js'

export function packageFolderOf(file: string): string | undefined {
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0]
}

/** The name of the package in a specifier, or of the one that holds or declares a file. */
export function packageNameOf(specifier: string): string {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier.split('/node_modules/').at(-1) ?? '')?.[0] ?? specifier
  return name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '')
}

/** The name and version of the package that holds `file`. */
export function describePackage(file: string): string {
  const folder = packageFolderOf(file)
  return folder ? `${String(readManifest(folder).name)} ${versionAt(folder)}` : shown(file)
}

export function describeImport({ specifier, node }: Import): string {
  return node ? specifier : packageNameOf(specifier)
}

const ABOUT_TESTING = /jest|vitest|chai|expect|match|test/
const RUNNER = /^(?:vitest|jest|expect|chai|@vitest\/.*|@jest\/.*|@types\/.*)$/
const PACK_ENTRY = new RegExp(
  `matchwright/(?:dist/)?(?:${HOSTS.flatMap(({ name, hasPackEntry }) => (hasPackEntry ? name : [])).join('|')})(?:\\.c?js)?$`,
)

function folderOf({ specifier, from }: Import): string | undefined {
  if (path.isAbsolute(specifier)) return packageFolderOf(specifier)
  return specifier.startsWith('.') ? undefined : findPackage(absolute(from, '..'), packageNameOf(specifier))
}

/** Whether it is code that cannot be found to look in. */
export function isMissing(entry: Import): boolean {
  const { specifier } = entry
  return (
    !isBuiltin(specifier) &&
    !/\.(?:css|s[ac]ss|less|json|svg)$/.test(specifier) &&
    folderOf(entry) === undefined
  )
}

/** The imports of packages in whose code `name` occurs. `declarers` are the packages known to declare it. */
export function providersOf({ packages }: Loaded, name: string, declarers: string[] = []): Import[] {
  return packages.filter((entry) => {
    const packageName = packageNameOf(entry.specifier)
    const folder = isBuiltin(entry.specifier) || RUNNER.test(packageName) ? undefined : folderOf(entry)
    if (folder === undefined) return false
    // The rest of our own package names matchers only as examples.
    if (packageName === 'matchwright')
      return PACK_ENTRY.test(entry.specifier) && wordsIn(`${folder}/dist/matchers.js`).has(name)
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

/** Every word in a file, or in the code of a package and of those of its dependencies that have to do with testing. */
function wordsIn(link: string): Set<string> {
  const real = absolute(fs.realpathSync(link))
  const known = words.get(real)
  if (known) return known
  const found = new Set<string>()
  words.set(real, found)

  const isFile = ts.sys.fileExists(real)
  const files = isFile
    ? [real]
    : ts.sys.readDirectory(real, ['.js', '.mjs', '.cjs', '.ts', '.mts'], ['node_modules'])
  for (const file of files.filter((name) => !DECLARATION_FILE.test(name))) {
    for (const word of readText(file)?.match(/[\p{ID_Continue}$]+/gu) ?? []) found.add(word)
  }
  const { dependencies, peerDependencies, devDependencies } = readManifest(real)
  const related = [dependencies, peerDependencies, isInPackage(real) ? undefined : devDependencies]
    .flatMap((list) => (typeof list === 'object' && list !== null ? Object.keys(list) : []))
    .filter((name) => ABOUT_TESTING.test(name) && !RUNNER.test(name))
  for (const dependency of related.flatMap((name) => findPackage(real, name) ?? [])) {
    wordsIn(dependency).forEach((word) => found.add(word))
  }
  return found
}

/** The file that Node would load for an import, if it has one that `require` may take. */
export function entryFileOf({ specifier, from }: Pick<Import, 'specifier' | 'from'>): string | undefined {
  try {
    return absolute(createRequire(from).resolve(specifier))
  } catch {
    return undefined
  }
}

interface EntryCode {
  sources: ts.SourceFile[]
  /** Whether it may load more that bears on matchers. */
  isPartial: boolean
}

const entries = new Map<string, EntryCode>()

/** The package's own files that an entry loads. */
export function codeOf(entry: Pick<Import, 'specifier' | 'from'>): EntryCode {
  const first = entryFileOf(entry)
  if (!first || !SOURCE_FILE.test(first)) return { sources: [], isPartial: true }
  const known = entries.get(first)
  if (known) return known
  const code: EntryCode = { sources: [], isPartial: false }
  const files = new Set([first])
  for (const file of files) {
    const { imports, isOpenEnded, source } = importsIn(file)
    code.sources.push(source)
    code.isPartial ||= isOpenEnded
    for (const { specifier, isForEffect } of imports) {
      const target = specifier.startsWith('.') ? findModuleFile(absolute(file, '..', specifier)) : undefined
      if (target && SOURCE_FILE.test(target)) files.add(target)
      else code.isPartial ||= isForEffect
    }
  }
  entries.set(first, code)
  return code
}

/** False for an entry that only exports its matchers. */
export function mayRegister(entry: Pick<Import, 'specifier' | 'from'>): boolean {
  const { sources, isPartial } = codeOf(entry)
  return (
    isPartial ||
    sources.some(({ text }) => /\bextend\b\W{0,2}\(|\b(?:use|addMethod|addMatchers)\)?\(/.test(text))
  )
}

/** The entries that a package of matchers might have for a host, from the most exact to the least. */
export function entriesFor(packageName: string, ...hostNames: string[]): string[] {
  return [...new Set([...hostNames, 'all', 'extend-expect'])]
    .map((name) => `${packageName}/${name}`)
    .concat(packageName)
}
