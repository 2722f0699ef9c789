import path from 'node:path'
import { ts } from '../compiler/index.js'
import { DECLARATION_FILE, isInPackage, SOURCE_FILE } from '../project/paths.js'
import type { Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { formatOf } from './header.js'
import { skim } from './skim.js'

export interface RelevantFiles {
  /** The files from which a program reaches everything that bears on the matchers. */
  roots: string[]
  /** Every module specifier in the project. */
  imports: Set<string>
  /** The project's files, and those that they import. */
  files: string[]
  /** Those among them that Matchwright generated. */
  generated: string[]
  /** Those that use `expect`, with those that may register matchers first. */
  expectUsers: { file: string; isGlobal: boolean }[]
}

/** Picks the few files that are worth compiling. Most of a project is tests and code that register nothing. */
export function findRelevantFiles(project: Project, options: ts.CompilerOptions): RelevantFiles {
  const result: RelevantFiles = { roots: [], imports: new Set(), files: [], generated: [], expectUsers: [] }
  const effects = new Set<string>()
  const resolve = resolver(project, options)
  const queue = new Set(project.fileNames.filter((file) => SOURCE_FILE.test(file)).sort())

  for (const file of queue) {
    const text = readText(file)
    if (text === undefined) continue
    if (formatOf(text) !== undefined) {
      result.generated.push(file)
      continue
    }
    const found = skim(file, text)
    result.files.push(file)
    if (found.matters || found.effects.some((name) => !effects.has(name))) result.roots.push(file)
    if (found.expect && !DECLARATION_FILE.test(file)) {
      result.expectUsers[found.matters ? 'unshift' : 'push']({ file, isGlobal: found.expect === 'global' })
    }
    for (const name of found.effects) effects.add(name)
    for (const specifier of found.imports) {
      result.imports.add(specifier)
      const target = resolve(specifier, file)
      if (target) queue.add(target)
    }
  }
  return result
}

/** Finds the user's own file behind an import, which `include` need not cover. */
function resolver(
  project: Project,
  options: ts.CompilerOptions,
): (specifier: string, from: string) => string | undefined {
  const modules = ts.createResolver(options)
  const listed = new Set(project.fileNames)
  return (specifier, from) => {
    if (specifier.startsWith('.') && listed.has(path.posix.join(from, '..', specifier))) return undefined
    const found = modules.resolveModule(specifier, from)
    if (!found || found.isInPackage) return undefined
    const { file } = found
    return SOURCE_FILE.test(file) && !isInPackage(file) ? file : undefined
  }
}
