import { ts } from '../compiler/index.js'
import { confirmed } from './compiler.js'
import { syntaxError } from './place.js'
import type { Project } from './project.js'

/** By default, of every file of the project and under its own options. */
export function createProgram(project: Project, settings: Partial<ts.ProgramSettings> = {}): ts.Program {
  const { rootNames = project.fileNames, options = project.options } = settings
  const references = project.configs
    .flatMap(({ parsed }) => parsed.references)
    .filter((file) => file !== options.configFilePath)
  return ts.createProgram({ ...settings, rootNames, options, references })
}

/** Throws for the first syntax error in the user's files: what the parser recovers is not to be trusted. */
export function assertParses(program: ts.Program, configFile: string | undefined): void {
  const errors = program.getSyntaxErrors(program.getOwnSourceFiles())
  const [error] = confirmed(errors, configFile, (diagnostic) => diagnostic)
  if (error) throw syntaxError(error, configFile ?? '')
}
