import ts from 'typescript'

/** The language service on a project, as an editor would run it. Places are given by the text that follows them. */
export function openEditor(project, configName = 'tsconfig.json') {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} }
  const config = ts.getParsedCommandLineOfConfigFile(project.path(configName), {}, host)
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => project.dir,
    getCompilationSettings: () => config.options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => config.fileNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) =>
      ts.sys.fileExists(file) ? ts.ScriptSnapshot.fromString(ts.sys.readFile(file)) : undefined,
  })
  const at = (file, text) => [project.path(file), project.read(file).indexOf(text)]

  return {
    hover(file, text) {
      const info = service.getQuickInfoAtPosition(...at(file, text))
      return {
        type: ts.displayPartsToString(info.displayParts),
        docs: ts.displayPartsToString(info.documentation),
      }
    },
    /** What is offered at the start of `text`, such as the inside of a string. */
    completions: (file, text) =>
      (service.getCompletionsAtPosition(...at(file, text), {})?.entries ?? []).map(({ name }) => name),
    /** The file and the source line of each place that go-to-definition offers. */
    definitions: (file, text) =>
      service.getDefinitionAtPosition(...at(file, text)).map(({ fileName, textSpan }) => ({
        file: fileName.replace(`${project.dir}/`, ''),
        line: ts.sys.readFile(fileName).slice(textSpan.start).split('\n')[0],
      })),
  }
}
