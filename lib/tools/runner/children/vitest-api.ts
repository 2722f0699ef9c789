// Starts the project's own Vitest, and gives version 2 the names that later versions have.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type { CliOptions, TestProject, TestSpecification, Vitest } from 'vitest/node'
import { absolute } from '../../project/paths.js'

export interface Started {
  vitest: Vitest
  /** The arguments that pick test files by name. */
  filters: string[]
  /** The tests that the command would run, without type tests. */
  tests: TestSpecification[]
}

/** `overrides` win over the arguments, and both win over the config. */
export async function startVitest(args: string[], overrides: CliOptions = {}): Promise<Started> {
  // Vitest's command sets these before it loads a config.
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' })
  const entry = createRequire(absolute('package.json')).resolve('vitest/node')
  const { createVitest, parseCLI } = (await import(pathToFileURL(entry).href)) as typeof import('vitest/node')

  const { filter, options } = parseCLI(['vitest', 'run', ...args], { allowUnknownOptions: true })
  const { exclude, ...rest } = options
  // Vitest's command passes --exclude as `cliExclude`, which adds to the config's list. `exclude` would replace it.
  const excluded: CliOptions = exclude ? { cliExclude: [exclude].flat() } : {}
  // The user's reporters are left out, so that none clears or writes its output file.
  const quiet = { watch: false, ui: false, api: false, reporters: [{}] }
  const vitest = await createVitest('test', { ...rest, ...excluded, ...quiet, ...overrides })
  if (isVersion2(vitest)) addLaterNames(vitest)

  const tests = await vitest.globTestSpecifications(filter)
  return { vitest, filters: [...filter], tests: tests.filter(({ pool }) => pool !== 'typescript') }
}

/**
 * Closing lets plugins and global setups clean up. The wait is limited, so that a slow one cannot lose us the answer.
 */
export async function closeVitest(vitest: Vitest, limitMs: number): Promise<void> {
  await Promise.race([vitest.close().catch(() => {}), new Promise((resolve) => setTimeout(resolve, limitMs))])
}

interface Vitest2 {
  projects: Project2[]
  getCoreWorkspaceProject(): Project2
  globTestSpecs(filters: string[]): Promise<{ moduleId: string; pool: string; 0: Project2 }[]>
  runFiles(tests: unknown[], areAll: boolean): Promise<void>
}

interface Project2 {
  config: TestProject['config']
  server: TestProject['vite']
  getName(): string
  createSpec(file: string, pool: string): unknown
  isTargetFile(file: string, text: string): Promise<boolean>
}

function isVersion2(vitest: object): vitest is Vitest2 {
  return !('globTestSpecifications' in vitest)
}

function addLaterNames(vitest: Vitest2): void {
  for (const project of new Set([...vitest.projects, vitest.getCoreWorkspaceProject()])) {
    Object.assign(project, {
      name: project.getName(),
      vite: project.server,
      createSpecification: (file: string) => project.createSpec(file, project.config.pool),
      matchesTestGlob: (file: string, read: () => string) => project.isTargetFile(file, read()),
    })
  }
  Object.assign(vitest, {
    getRootProject: () => vitest.getCoreWorkspaceProject(),
    runTestSpecifications: (tests: unknown[]) => vitest.runFiles(tests, false),
    globTestSpecifications: async (filters: string[]) =>
      (await vitest.globTestSpecs(filters)).map(({ moduleId, pool, 0: project }) => ({
        moduleId,
        pool,
        project,
      })),
  })
}
