// Runs in a child process: the setup files of each project on its own Vitest, with our test after them.
import fs from 'node:fs'
import type { RunnerTestFile } from 'vitest'
import type { TestProject } from 'vitest/node'
import { findFiles } from '../../project/find-files.js'
import { absolute } from '../../project/paths.js'
import type { Probe, Seen } from '../answers.js'
import { asComment, byEnvironment, environmentComment, LOOK_AT_EXPECT, PROBE_NAME } from './probe-test.js'
import { realPath, reply } from './reply.js'
import { closeVitest, startVitest } from './vitest-api.js'

const TEST = `import { expect, test } from 'vitest'
test('${PROBE_NAME}', ({ task }) => {
  task.meta.seen = ${LOOK_AT_EXPECT}
})
`

await reply(async ({ args }, scratch): Promise<Probe[]> => {
  const { vitest, tests } = await startVitest(args, {
    // A setup file may have tests of its own.
    testNamePattern: PROBE_NAME,
    cache: false,
    coverage: { enabled: false },
    bail: 0,
  })
  const folder = realPath(scratch)
  const planned = vitest.projects
    .filter(({ config }) => !config.browser.enabled)
    .flatMap((project) => {
      // For an environment such as jsdom, Vite serves only the folders in this list.
      project.vite.config.server.fs.allow.push(folder)
      const files = tests.filter((test) => test.project === project).map(({ moduleId }) => absolute(moduleId))
      const byGlob = commentsByGlob(project)
      const groups = byEnvironment(
        files,
        (file) => environmentComment('vitest', file) || (byGlob.get(file) ?? ''),
      )
      if (groups.size === 0) groups.set('', [])
      return [...groups].map(([comment, testFiles]) => ({ project, comment, testFiles }))
    })
    .map((group, index) => ({ ...group, file: `${folder}/${PROBE_NAME}-${index}.test.mjs` }))

  try {
    for (const { file, comment } of planned) fs.writeFileSync(file, `${comment}\n${TEST}`)
    await vitest.runTestSpecifications(planned.map(({ project, file }) => project.createSpecification(file)))
    const results = vitest.state.getFiles()
    const [unhandled] = vitest.state.getUnhandledErrors()
    return planned.map(({ project, file, testFiles }) => ({
      name: project.name,
      setupFiles: project.config.setupFiles.map(realPath),
      testFiles,
      ...outcomeOf(
        results.find(({ filepath }) => absolute(filepath) === file),
        unhandled,
      ),
    }))
  } finally {
    await closeVitest(vitest, 10_000)
  }
})

/** Before version 4, a config can choose the environment by a test's path. The first glob that matches wins. */
function commentsByGlob({ config }: TestProject): Map<string, string> {
  const { root, environmentMatchGlobs = [] }: { root: string; environmentMatchGlobs?: [string, string][] } =
    config
  return new Map(
    environmentMatchGlobs
      .toReversed()
      .flatMap(([glob, environment]) =>
        findFiles(root, [glob]).map(
          (file) => [file, asComment([`@vitest-environment ${environment}`])] as const,
        ),
      ),
  )
}

/** An environment that cannot start is an error of the whole run, and of no file. */
function outcomeOf(file: RunnerTestFile | undefined, unhandled: unknown): Pick<Probe, 'seen' | 'error'> {
  const test = file?.tasks.find(({ name }) => name === PROBE_NAME)
  // Our own test put it there.
  const { seen } = { ...test?.meta } as { seen?: Seen }
  const [error = unhandled] = [file, test].flatMap((task) => task?.result?.errors ?? [])
  return { seen, error: error === undefined ? undefined : textOf(error) }
}

/** A worker's errors arrive as plain objects. */
function textOf(error: unknown): string {
  const { name = 'Error', message, stack = '', cause } = Object(error) as Partial<Error>
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line))
  const own = [`${name}: ${message ?? String(error)}`, ...frames].join('\n')
  return cause ? `${own}\n${textOf(cause)}` : own
}
