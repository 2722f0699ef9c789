// Compares what the compiler reports with and without init's changes.
import { ts } from '../compiler/index.js'
import { confirmed } from '../project/compiler.js'
import { type Config, readConfig } from '../project/config.js'
import { shown } from '../project/paths.js'
import { describeDiagnostic } from '../project/place.js'
import { createProgram } from '../project/program.js'
import { readText } from '../project/read-text.js'
import type { Changes } from './changes.js'
import type { Situation } from './situation.js'

/** What is wrong now and was not before, if anything. `test` is checked even where the config leaves tests out. */
export function typeProblem(
  situation: Situation,
  configFile: string,
  test: string | undefined,
  changes: Changes,
): string | undefined {
  const created = changes.created()
  for (const { file } of situation.builds) {
    const joined = readConfig(file).parsed.fileNames.find(
      (name) => created.includes(name) && !name.endsWith('.d.ts'),
    )
    if (joined) return `${shown(joined)} would join the build of ${shown(file)}.`
  }
  const known = [...(situation.config ? [situation.config] : []), ...situation.project.configs]
  const touched = known.filter(({ parsed }) =>
    changes.made.some(({ file }) => parsed.fileNames.includes(file)),
  )
  for (const file of new Set([configFile, ...touched.map((config) => config.file)])) {
    const before = known.find((config) => config.file === file)
    const added = addedErrors(
      situation,
      readConfig(file),
      before,
      file === configFile ? test : undefined,
      changes,
    )
    const [error] = confirmed(added, file, (diagnostic) => diagnostic)
    if (error) return `The changes would add a compiler error. ${describeDiagnostic(error, file)}`
  }
  return undefined
}

function addedErrors(
  { project }: Situation,
  after: Config,
  before: Config | undefined,
  test: string | undefined,
  changes: Changes,
): ts.Diagnostic[] {
  const compile = (
    config: Config,
    more: string[],
    read: (file: string) => string | undefined,
  ): ts.Program => {
    const { fileNames, options } = config.parsed
    return createProgram(
      { ...project, configs: [config] },
      { rootNames: [...new Set([...fileNames, ...more])], options, read },
    )
  }
  const program = compile(after, test ? [test] : [], readText)
  const created = changes.created()
  // A new config has no past to compare with, so only the new files answer to it.
  if (!before) return created.flatMap((file) => errorsIn(program, file))

  const errors = program.getErrors()
  if (errors.length === 0) return []
  const earlier = compile(before, [], (file) => changes.readOriginal(file))
  const files = [...new Set(errors.flatMap(({ place }) => place?.file ?? []))]
  // With no file to check, any one file gives the errors in the options.
  const sources = files.flatMap((file) => earlier.getSourceFile(file) ?? [])
  const old = earlier.getErrors([...sources, ...earlier.getOwnSourceFiles().slice(0, 1)])
  // Not by position, which an edit moves, nor by text, which may print a type that has gained the matcher.
  const keyOf = ({ place, code }: ts.Diagnostic): string => `${place?.file} ${code}`
  const spare = old.map(keyOf)
  return errors.filter((error) => {
    const index = spare.indexOf(keyOf(error))
    if (index >= 0) spare.splice(index, 1)
    return index < 0
  })
}

function errorsIn(program: ts.Program, file: string): ts.Diagnostic[] {
  const source = program.getSourceFile(file)
  return source ? program.getErrors([source]).filter(({ place }) => place?.file === file) : []
}
