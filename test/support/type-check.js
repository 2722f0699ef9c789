// Type-checks projects in this process. Most of the cost of `tsc` is loading it and parsing the same libraries.
import ts from 'typescript'

const libraries = new Map()
const isLibrary = (file) => file.includes('/node_modules/')

function sharingHost(options) {
  const host = ts.createCompilerHost(options)
  const parse = host.getSourceFile
  host.getSourceFile = (file, how) => {
    if (!isLibrary(file)) return parse(file, how)
    const key = [file, how.languageVersion, how.impliedNodeFormat, options.moduleDetection].join()
    if (!libraries.has(key)) libraries.set(key, parse(file, how))
    return libraries.get(key)
  }
  return host
}

/** What `tsc -p configName --noEmit` prints for the project's own files. The matrix checks the libraries' too. */
export function typeErrorsOf(project, configName = 'tsconfig.json') {
  const reader = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(messageText)
    },
  }
  const config = ts.getParsedCommandLineOfConfigFile(project.path(configName), { noEmit: true }, reader)
  const host = sharingHost(config.options)
  const program = ts.createProgram(config.fileNames, config.options, host, undefined, config.errors)
  const own = program.getSourceFiles().filter(({ fileName }) => !isLibrary(fileName))
  const errors = own.flatMap((file) => ts.getPreEmitDiagnostics(program, file))
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics([...config.errors, ...errors]), host)
}
