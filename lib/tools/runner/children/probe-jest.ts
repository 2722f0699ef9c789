// Runs in a child process: the setup files of each project on its own Jest, with our test after them.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { absolute } from '../../project/paths.js'
import type { Probe, Seen } from '../answers.js'
import { byEnvironment, environmentComment, LOOK_AT_EXPECT, PROBE_NAME } from './probe-test.js'
import { realPath, reply } from './reply.js'

/** The parts of Jest's types that are used here. Jest is not a dependency, so its own types cannot be imported. */
interface Test {
  path: string
  context: { config: { displayName?: { name: string }; setupFilesAfterEnv: string[] } }
}

interface Results {
  testResults: {
    testFilePath: string
    failureMessage?: string | null
    testResults: { failureMessages: string[] }[]
  }[]
}

// The answer is thrown, since a setup file may have mocked the console and the file system.
const TEST = `const { expect, test } = require('@jest/globals')
test('${PROBE_NAME}', () => {
  throw new Error('${PROBE_NAME} saw ' + JSON.stringify(${LOOK_AT_EXPECT}))
})
`
const ANSWER = new RegExp(`${PROBE_NAME} saw (\\{.*\\})`)

/** Jest would take a flag that is given twice for a list. */
const OURS = /^--(?:testSequencer|cacheDirectory)\b/

await reply(async ({ args }, scratch): Promise<Probe[]> => {
  // Jest's command sets this before it loads a config.
  process.env.NODE_ENV ??= 'test'
  // By default, Jest transforms nothing in a folder of this name.
  const folder = `${realPath(scratch)}/node_modules`
  fs.mkdirSync(folder)
  const planned = new Map<string, Omit<Probe, 'seen' | 'error'>>()

  const inPlaceOf = (tests: Test[]): Test[] =>
    [...new Set(tests.map(({ context }) => context))].flatMap((context) => {
      const files = tests.filter((test) => test.context === context).map((test) => absolute(test.path))
      const { displayName, setupFilesAfterEnv } = context.config
      return [...byEnvironment(files, (file) => environmentComment('jest', file))].map(
        ([comment, testFiles]) => {
          const file = `${folder}/${PROBE_NAME}-${planned.size}.test.cjs`
          fs.writeFileSync(file, `${comment}\n${TEST}`)
          planned.set(file, {
            name: displayName?.name ?? '',
            setupFiles: setupFilesAfterEnv.map(realPath),
            testFiles,
          })
          return { context, path: path.normalize(file) }
        },
      )
    })

  /** Jest takes each of these as the name of a module, which it loads in this process. */
  const asModule = (name: string, value: unknown): string => {
    const key = `${PROBE_NAME}-${name}`
    Reflect.set(globalThis, Symbol.for(key), value)
    fs.writeFileSync(`${folder}/${key}.cjs`, `module.exports = globalThis[Symbol.for('${key}')]`)
    return `${folder}/${key}.cjs`
  }
  // Jest hands its sequencer the tests of all projects, and runs whatever comes back.
  class Sequencer {
    sort = inPlaceOf
    cacheResults(): void {}
  }

  // A results processor is called after the global teardown. Jest would exit as soon as it returned.
  const { testResults } = await new Promise<Results>((resolve, reject) => {
    const keepResults = (results: Results): Promise<never> => new Promise(() => resolve(results))
    const jest = createRequire(absolute('package.json'))('jest') as { run(args: string[]): Promise<void> }
    jest
      .run([
        ...args.filter(
          (arg, index) =>
            !OURS.test(arg) && !(OURS.test(args[index - 1] ?? '') && !args[index - 1]?.includes('=')),
        ),
        `--testSequencer=${asModule('sequencer', Sequencer)}`,
        `--testResultsProcessor=${asModule('results', keepResults)}`,
        `--reporters=${asModule('reporter', class {})}`,
        `--cacheDirectory=${scratch}/cache`,
        // A setup file may have tests of its own.
        `--testNamePattern=${PROBE_NAME}`,
        ...[
          '--runInBand',
          '--passWithNoTests',
          '--bail=0',
          '--coverage=false',
          '--notify=false',
          '--no-watchman',
        ],
      ])
      .catch(reject)
  })

  return [...planned].map(([file, group]) => {
    const result = testResults.find(({ testFilePath }) => absolute(testFilePath) === file)
    const messages = result?.testResults.flatMap(({ failureMessages }) => failureMessages) ?? []
    const answer = ANSWER.exec(messages.join('\n'))?.[1]
    const error = messages[0] ?? result?.failureMessage
    return answer
      ? { ...group, seen: JSON.parse(answer) as Seen, error: undefined }
      : { ...group, seen: undefined, error: error ? stripVTControlCharacters(error) : undefined }
  })
})
