// Type-checks projects in this process. Most of the cost of `tsc` is loading it and parsing the same libraries.
import { createRequire } from 'node:module'
import ownCompiler from 'typescript'
import { isFull } from './combinations.js'
import { errorsOf } from './typescript.js'

const libraries = new Map()
const isLibrary = (file) => file.includes('/node_modules/')
/** Large, and with nothing that Matchwright adds to. */
const UNRELATED =
  /\/node_modules\/(?:typescript|@types\/node|undici-types|vite|rollup|rolldown|postcss|esbuild|@sinclair\/typebox)\//

function sharingHost(ts, options, folder) {
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder }
  const parse = host.getSourceFile
  host.getSourceFile = (file, how) => {
    if (!isLibrary(file)) return parse(file, how)
    const key = [ts.version, file, how.languageVersion, how.impliedNodeFormat, options.moduleDetection].join()
    if (!libraries.has(key)) libraries.set(key, parse(file, how))
    return libraries.get(key)
  }
  return host
}

function check(ts, project, configName, isWanted) {
  const reader = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(messageText)
    },
  }
  const config = ts.getParsedCommandLineOfConfigFile(project.path(configName), { noEmit: true }, reader)
  const host = sharingHost(ts, config.options, project.dir)
  const program = ts.createProgram(config.fileNames, config.options, host, undefined, config.errors)
  const wanted = program.getSourceFiles().filter(({ fileName }) => isWanted(fileName))
  const errors = wanted.flatMap((file) => ts.getPreEmitDiagnostics(program, file))
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics([...config.errors, ...errors]), host)
}

/** What `tsc -p configName --noEmit` prints for the project's own files. The matrix checks the libraries' too. */
export function typeErrorsOf(project, configName = 'tsconfig.json') {
  return check(ownCompiler, project, configName, (file) => !isLibrary(file))
}

const compilers = new Map()

/**
 * The lines that the TypeScript of the consumer `compiler` prints, also for Matchwright's and the hosts' declarations.
 * TypeScript 7 is quick as a command, and a full run uses every compiler's command.
 */
export async function allTypeErrorsOf(project, compiler = project.consumer) {
  const require = createRequire(`${compiler.dir}/package.json`)
  const { version } = require('typescript/package.json')
  if (isFull || parseInt(version) >= 7) return errorsOf(await project.tsc([], compiler))
  // One copy of each version, so that it warms up.
  if (!compilers.has(version)) compilers.set(version, require('typescript'))
  return errorsOf({
    code: 0,
    output: check(compilers.get(version), project, 'tsconfig.json', (file) => !UNRELATED.test(file)),
  })
}
