// The entries of a package of matchers, and the code that each loads.
import { createRequire } from 'node:module'
import {
  type Blocked,
  findModuleFile,
  type Import,
  importsIn,
  lastName,
  obstacleTo,
} from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { absolute, isInPackage, SOURCE_FILE } from '../../project/paths.js'
import { findAll } from '../../project/tree.js'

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

/**
 * Why a workspace package's registration may not run. Such a package is the user's own code, so the same rules apply. A
 * published package is trusted, since its conditions usually just find the runner's `expect`.
 */
export function obstacleInWorkspace(entry: Pick<Import, 'specifier' | 'from'>): Blocked | undefined {
  const [blocked] = codeOf(entry)
    .sources.filter(({ fileName }) => !isInPackage(fileName))
    .flatMap((source) => findAll(source, ts.isCallExpression))
    .filter(({ expression }) => lastName(expression) === 'extend' && /expect/.test(expression.getText()))
    .flatMap((node) => {
      const obstacle = obstacleTo(node)
      return obstacle ? { node, obstacle } : []
    })
  return blocked
}

/** The entries that a package of matchers might have for a host, from the most exact to the least. */
export function entriesFor(packageName: string, ...hostNames: string[]): string[] {
  return [...new Set([...hostNames, 'all', 'extend-expect'])]
    .map((name) => `${packageName}/${name}`)
    .concat(packageName)
}
