// TypeScript 7, which is a native process. Every question to it is a round trip.
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type TS from 'typescript'
import type { BackEnd, Diagnostic, Environment, ParsedConfig, Reader, Resolver } from '../back-end.js'
import { referencedConfig } from '../paths.js'
import type { Api } from './api.js'
import { checkerOf } from './checker.js'
import { Disk } from './disk.js'
import { modernised } from './options.js'
import { type Process, startProcess } from './process.js'
import { createProgram, errorsAmong } from './program.js'

/** `typescript/sync` and `typescript/ast` together have the enums and node tests of 6, a few under new names. */
type Exports = BackEnd &
  Pick<typeof TS, 'NodeBuilderFlags'> & {
    API: new (options: { cwd: string; fs: unknown }) => Api
    serverFS: { useOS: symbol }
    isParameterDeclaration: BackEnd['isParameter']
    isPropertySignatureDeclaration: BackEnd['isPropertySignature']
    isMethodSignatureDeclaration: BackEnd['isMethodSignature']
    isStringLiteralLikeNode: BackEnd['isStringLiteralLike']
  }

export async function open(folder: string, { read, cannotStart }: Environment): Promise<BackEnd> {
  const { resolve } = createRequire(`${folder}/package.json`)
  const load = (entry: string): Promise<unknown> => import(pathToFileURL(resolve(`typescript/${entry}`)).href)
  // The type is our description of those modules.
  const ts = Object.assign({}, ...(await Promise.all(['ast', 'sync', 'fs'].map(load)))) as Exports
  const disk = new Disk(read, ts.serverFS.useOS)
  // A process looks for the `types` of a program from its own working directory, so each config's folder gets one.
  const processes = new Map<string, Process>()
  const apiFor = (configFile?: unknown): Api => {
    const cwd =
      typeof configFile === 'string' ? path.dirname(configFile) : ([...processes.keys()][0] ?? process.cwd())
    const running =
      processes.get(cwd) ?? startProcess(() => new ts.API({ cwd, fs: disk.callbacks() }), cannotStart)
    processes.set(cwd, running)
    return running.api
  }
  const builderFlags = (flags: number): number =>
    (flags & ts.TypeFormatFlags.NodeBuilderFlagsMask) | ts.NodeBuilderFlags.IgnoreErrors

  return {
    ...ts,
    isParameter: ts.isParameterDeclaration,
    isPropertySignature: ts.isPropertySignatureDeclaration,
    isMethodSignature: ts.isMethodSignatureDeclaration,
    isStringLiteralLike: ts.isStringLiteralLikeNode,
    forEachChild: (node, visit, visitList) => node.forEachChild(visit, visitList),
    parse: (file, text) => apiFor().createSourceFile(file, text).sourceFile,
    findJsonError: (file, text) => findJsonError(apiFor(), file, text),
    parseConfig: (file, text, listed) =>
      parseConfig(
        apiFor(processes.size > 0 ? undefined : file),
        disk,
        file,
        (name) => (name === file ? text : read(name)),
        listed,
      ),
    createProgram(settings) {
      const api = apiFor(settings.options.configFilePath)
      return createProgram(api, disk, settings, (program) => checkerOf(program, api, builderFlags))
    },
    createResolver: (options) => createResolver(apiFor(options.configFilePath), options),
    close() {
      for (const running of processes.values()) running.end()
      processes.clear()
    },
  }
}

function findJsonError(api: Api, file: string, text: string): Diagnostic | undefined {
  const { error } = api.parseConfigFileTextToJson(file, text)
  return error && errorsAmong([error])[0]
}

function parseConfig(
  api: Api,
  disk: Disk,
  file: string,
  read: Reader,
  listed: readonly string[] | undefined,
): ParsedConfig {
  const { result, filesRead } = disk.during({ read, listed, roots: [file] }, () => api.parseConfigFile(file))
  // The config's own errors leave out those of its syntax.
  const syntaxError = findJsonError(api, file, read(file) ?? '')
  return {
    options: result.options,
    fileNames: result.fileNames,
    references: (result.projectReferences ?? []).map(referencedConfig),
    extended: filesRead.filter((name) => name !== file && !name.endsWith('/package.json')),
    raw: result.raw,
    errors: [...(syntaxError ? [syntaxError] : []), ...errorsAmong(result.errors)],
  }
}

function createResolver(api: Api, options: TS.CompilerOptions): Resolver {
  const resolver = api.createModuleResolver(modernised(options))
  // The tests of one folder import much the same modules.
  const answers = new Map<string, ReturnType<Resolver['resolveModule']>>()
  return {
    resolveModule(specifier, from, mode) {
      const folder = path.dirname(from)
      const key = [specifier, folder, mode].join('\0')
      if (!answers.has(key)) {
        const found = resolver.resolveModuleName(specifier, folder, mode).resolvedModule
        answers.set(
          key,
          found && { file: found.resolvedFileName, isInPackage: found.isExternalLibraryImport === true },
        )
      }
      return answers.get(key)
    },
    resolveTypes: (name, from) =>
      resolver.resolveTypeReferenceDirective(name, from).resolvedTypeReferenceDirective?.resolvedFileName,
  }
}
