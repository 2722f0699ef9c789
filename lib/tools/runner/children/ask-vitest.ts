// Runs in a child process, on the project's own Vitest.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type { CliOptions, TestProject } from 'vitest/node'
import { absolute } from '../../project/paths.js'
import type { Answer, Question, RunnerProject } from '../answers.js'
import { realPath, reply } from './reply.js'

await reply(async ({ args, candidates }: Question): Promise<Answer> => {
  // Vitest's command sets these before it loads a config.
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' })
  const entry = createRequire(absolute('package.json')).resolve('vitest/node')
  const { createVitest, parseCLI } = (await import(pathToFileURL(entry).href)) as typeof import('vitest/node')

  const { filter, options } = parseCLI(['vitest', 'run', ...args], { allowUnknownOptions: true })
  const { exclude, ...rest } = options
  // The command adds --exclude to the config's list under this name; the other would replace the list.
  const excluded: CliOptions = exclude ? { cliExclude: [exclude].flat() } : {}
  // With no reporter of the user's, none can clear or write its output file.
  const quiet = { watch: false, ui: false, api: false, reporter: ['dot'] }
  const vitest = await createVitest('test', { ...rest, ...excluded, ...quiet })

  const tests = (await vitest.globTestSpecifications(filter)).filter(({ pool }) => pool !== 'typescript')
  const configFile = configOf(vitest.getRootProject())
  const projects = vitest.projects.map((project): RunnerProject => {
    const { root, dir, setupFiles, globalSetup, globals, browser, include } = project.config
    return {
      name: project.name,
      root: absolute(root),
      configFile: configOf(project) ?? configFile,
      setupFiles: setupFiles.map(realPath),
      earlyFiles: [globalSetup, vitest.config.globalSetup].flat().map(realPath),
      globals: Boolean(globals),
      isBrowser: Boolean(browser.enabled),
      testFiles: tests.filter((test) => test.project === project).map(({ moduleId }) => absolute(moduleId)),
      aliases: aliasesOf(project),
      search: { folders: [absolute(root, dir ?? '.')], globs: include, regexes: [] },
      // The text is for in-source tests, which it would otherwise read from the file.
      wouldCollect: candidates.filter((file) => project.matchesTestGlob(file, () => ' ')),
      transforms: [],
      moduleExtensions: [],
    }
  })
  // Closing lets plugins clean up. One that is slow about it must not cost the answer.
  await Promise.race([vitest.close().catch(() => {}), new Promise((resolve) => setTimeout(resolve, 2000))])
  return { configFile, filters: [...filter], projects }
})

function configOf({ vite }: TestProject): string | undefined {
  return vite.config.configFile ? absolute(vite.config.configFile) : undefined
}

function aliasesOf({ vite }: TestProject): RunnerProject['aliases'] {
  return vite.config.resolve.alias
    .filter(({ find, replacement }) => typeof replacement === 'string' && !String(find).includes('@vite'))
    .map(({ find, replacement }) => ({
      pattern: typeof find === 'string' ? `^${find.replace(/[^\w/@~-]/g, '\\$&')}(?=/|$)` : find.source,
      replacement,
    }))
}
