// Runs in a child process, on the project's own Vitest.
import type { TestProject } from 'vitest/node'
import { absolute } from '../../project/paths.js'
import type { Answer, Question, RunnerProject } from '../answers.js'
import { realPath, reply } from './reply.js'
import { closeVitest, startVitest } from './vitest-api.js'

await reply(async ({ args, candidates }: Question): Promise<Answer> => {
  const { vitest, filters, tests } = await startVitest(args)
  const configFile = configOf(vitest.getRootProject())
  const describe = async (project: TestProject): Promise<RunnerProject> => {
    const { root, dir, setupFiles, globalSetup, globals, browser, include } = project.config
    // Vitest needs a text to look for in-source tests, and would otherwise read the file. Vitest 2 returns a promise.
    const matches = await Promise.all(
      candidates.map((file) => Promise.resolve(project.matchesTestGlob(file, () => ' '))),
    )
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
      wouldCollect: candidates.filter((_, index) => matches[index]),
      transforms: [],
      moduleExtensions: [],
    }
  }
  const projects = await Promise.all(vitest.projects.map(describe))
  await closeVitest(vitest, 2000)
  return { configFile, filters, projects }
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
