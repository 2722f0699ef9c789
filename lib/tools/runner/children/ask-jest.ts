// Runs in a child process, on the project's own Jest.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { absolute } from '../../project/paths.js'
import type { Answer, Question, RunnerProject } from '../answers.js'
import { defaultConfigIn, jestConfigFor } from '../config-files.js'
import { valuesOfFlag } from '../flags.js'
import { realPath, reply, TimeOut } from './reply.js'

/** The part of `--showConfig` that is read here. Jest is no dependency, so its own types are out of reach. */
interface Shown {
  configs: ProjectConfig[]
  globalConfig: { projects?: unknown[]; globalSetup?: string; nonFlagArgs?: string[] }
}

interface ProjectConfig {
  displayName?: { name: string }
  rootDir: string
  roots: string[]
  setupFiles: string[]
  setupFilesAfterEnv: string[]
  globalSetup?: string
  injectGlobals: boolean
  testMatch: string[]
  testRegex: string[]
  moduleNameMapper: [string, string | string[]][]
  transform: [string, string][]
  extensionsToTreatAsEsm: string[]
}

interface Jest {
  SearchSource: new (context: { config: ProjectConfig }) => { isTestFilePath(file: string): boolean }
}

const load = createRequire(absolute('package.json'))

await reply(async ({ args, candidates, limitMs }: Question): Promise<Answer> => {
  const [{ configs, globalConfig }, listed] = await Promise.all([
    printedBy<Shown>([...args, '--showConfig'], /\{\r?\n {2}"configs"[^]*?^\}/gm, limitMs),
    // Watchman would stay behind as a service.
    printedBy<string[]>([...args, '--listTests', '--json', '--no-watchman'], /\[(?:".*")?\]$/gm, limitMs),
  ])
  const configFile = jestConfigFor(absolute('.'), args)
  const entries = globalConfig.projects?.length === configs.length ? globalConfig.projects : []
  const projects = configs.map((config, index): RunnerProject => ({
    name: config.displayName?.name ?? '',
    root: absolute(config.rootDir),
    configFile: configNamedBy(entries[index]) ?? configFile,
    setupFiles: config.setupFilesAfterEnv.map(realPath),
    earlyFiles: [config.setupFiles, config.globalSetup ?? globalConfig.globalSetup ?? []]
      .flat()
      .map(realPath),
    globals: config.injectGlobals,
    isBrowser: false,
    // The list does not say which project a file is in.
    testFiles: configs.length > 1 ? testsOf(config, listed) : listed.map((file) => absolute(file)),
    aliases: config.moduleNameMapper.flatMap(([pattern, targets]) =>
      [targets].flat().map((replacement) => ({ pattern: `^.*?(?:${pattern}).*$`, replacement })),
    ),
    search: {
      folders: config.roots.map((root) => absolute(root)),
      globs: config.testMatch,
      regexes: config.testRegex,
    },
    wouldCollect: testsOf(config, candidates),
    transforms: config.transform.map(([pattern, module]) => ({ pattern, module: absolute(module) })),
    moduleExtensions: config.extensionsToTreatAsEsm,
  }))

  const selected = valuesOfFlag(args, '--selectProjects')
  const ignored = valuesOfFlag(args, '--ignoreProjects')
  const isRun = ({ name }: RunnerProject): boolean =>
    (selected.length === 0 || selected.includes(name)) && !ignored.includes(name)
  return { configFile, filters: globalConfig.nonFlagArgs ?? [], projects: projects.filter(isRun) }
})

/** The JSON that Jest prints last. Whatever the config prints comes before it. */
function printedBy<Printed>(args: string[], json: RegExp, timeout: number): Promise<Printed> {
  const command = [...process.execArgv, load.resolve('jest/bin/jest'), ...args]
  return new Promise((resolve, reject) => {
    const child = execFile(
      process.execPath,
      command,
      { timeout, killSignal: 'SIGKILL', maxBuffer: Infinity },
      (_, stdout, stderr) => {
        const text = stdout.match(json)?.at(-1)
        if (text !== undefined) resolve(JSON.parse(text) as Printed)
        else reject(child.killed ? new TimeOut() : new Error(stderr))
      },
    )
    process.on('exit', () => child.kill('SIGKILL'))
  })
}

function testsOf(config: ProjectConfig, files: string[]): string[] {
  if (files.length === 0) return []
  const source = new (load('jest') as Jest).SearchSource({ config })
  return files.filter((file) => source.isTestFilePath(path.normalize(file))).map((file) => absolute(file))
}

/** An entry of `projects` is a config file, a folder that has one, or the options themselves. */
function configNamedBy(entry: unknown): string | undefined {
  if (typeof entry !== 'string') return undefined
  return fs.statSync(entry, { throwIfNoEntry: false })?.isFile()
    ? absolute(entry)
    : defaultConfigIn(entry, 'jest')
}
