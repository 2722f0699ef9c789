import ts from 'typescript'
import { readConfig } from '../project/config.js'
import { findPackage } from '../project/packages.js'
import { relative, shown } from '../project/paths.js'
import { changesToInclude, type ListChange } from '../runner/include-files.js'
import { exportOf } from '../runner/layers.js'
import { parseFile } from '../runner/parse.js'
import { appendProperties, appendStrings, type Insertion } from '../runner/splice.js'
import { isKnown, valueAt } from '../runner/values.js'
import { createFile, editFile } from './files.js'
import type { Situation } from './situation.js'
import type { Report } from './step.js'

/** Whether the compiler checks a JavaScript file that does not ask for it. */
export function checksJavaScript({ config, options, sources }: Situation): boolean {
  // Turning it on for code that was never checked would bury the user in errors.
  return config ? options.checkJs === true : sources.length === 0
}

export function createCompilerConfig(situation: Situation, report: Report): string {
  const { root, language, host, runnerConfig } = situation
  const types = [
    ...(findPackage(root, '@types/node') ? ['node'] : []),
    ...(host === 'jest' ? ['jest'] : []),
    ...(host === 'vitest' && runnerConfig?.globals === true ? ['vitest/globals'] : []),
  ]
  const compilerOptions = {
    // By default a jsconfig.json has the compiler check the JavaScript of packages as well.
    ...(language === 'js' && { checkJs: checksJavaScript(situation), maxNodeModuleJsDepth: 0 }),
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    esModuleInterop: true,
    strict: situation.sources.length === 0,
    noEmit: true,
    skipLibCheck: true,
    types,
  }
  const file = `${root}/${language}config.json`
  createFile(
    file,
    `${JSON.stringify({ compilerOptions, exclude: ['node_modules', 'coverage', 'dist'] }, null, 2)}\n`,
  )
  report({ kind: 'created', file, text: 'type-checks the tests' })
  return file
}

/** Has the config take in whichever of `files` it does not. */
export function includeFiles(file: string, files: string[], report: Report): void {
  const config = readConfig(file)
  const missing = files.filter((candidate) => !config.parsed.fileNames.includes(candidate))
  if (missing.length === 0) return

  const changes = changesToInclude(config, missing)
  const insertions = editsOf(file, changes)
  if (insertions && editFile(file, insertions)) {
    const names = missing.map((name) => relative(`${file}/..`, name))
    return report({ kind: 'updated', file, text: `includes ${names.join(', ')}` })
  }
  report({
    kind: 'to-do',
    text: `Init cannot edit ${shown(file)} safely. Set this in it:`,
    code: changes.map(({ key, current, added }) => `"${key}": ${JSON.stringify([...current, ...added])},`),
  })
}

function editsOf(file: string, changes: ListChange[]): Insertion[] | undefined {
  const object = exportOf(parseFile(file))
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined
  const insertions: Insertion[] = []
  const newLists: Record<string, string[]> = {}
  for (const { key, current, added } of changes) {
    const list = valueAt(object, key)
    // A list of the config's own replaces an inherited one, so it has to repeat it.
    if (list === undefined) newLists[key] = [...current, ...added]
    else if (isKnown(list) && ts.isArrayLiteralExpression(list))
      insertions.push(...appendStrings(list, added))
    else return undefined
  }
  return Object.keys(newLists).length > 0
    ? [...insertions, ...appendProperties(object, newLists)]
    : insertions
}
