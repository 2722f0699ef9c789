import { afterEach, expect, test, vi } from 'vitest'
import { loadPackage } from '../../lib/tools/project/package.ts'
import { askRunners } from '../../lib/tools/runner/ask.ts'
import { consumer } from '../support/consumer.js'

function ask(scripts, files, run = true) {
  const project = consumer('local').project({ 'package.json': { type: 'module', scripts } }, files)
  return askRunners(loadPackage(project.dir), { run }).then((answers) => ({ ...answers, project }))
}

const MARK = "import fs from 'node:fs'\nfs.writeFileSync('ran', '')\n"

afterEach(() => vi.unstubAllEnvs())

test('a computed config that prints and leaves a timer is answered, and nothing else runs', async () => {
  const { runs, unchecked, project } = await ask(
    { test: 'KIND=unit vitest run --exclude "**/slow*" *.test.js', bad: 'vitest -c bad.js' },
    {
      'vitest.config.js': `console.log('{ "projects": [] }')
        setInterval(() => {}, 1000)
        export default async () => ({ test: { globalSetup: './global.js', projects: [
          { test: { name: process.env.KIND, globals: true, setupFiles: ['set' + 'up.js'] } },
        ] } })`,
      'bad.js': "throw new Error('no licence')",
      ...Object.fromEntries(
        ['setup.js', 'global.js', 'a.test.js', 'slow.test.js', 'b.spec.js'].map((file) => [file, MARK]),
      ),
    },
  )
  expect(runs[0].projects).toMatchObject([
    {
      name: 'unit',
      globals: true,
      setupFiles: [project.path('setup.js')],
      earlyFiles: [project.path('global.js')],
      testFiles: [project.path('a.test.js')],
    },
  ])
  expect(unchecked).toMatchObject([
    { label: expect.stringContaining('`npm run bad`'), reason: 'its config did not load: no licence' },
  ])
  expect(project.files(/^ran$/)).toEqual([])
})

test('a config that never ends is given up', async () => {
  vi.stubEnv('MATCHWRIGHT_TIMEOUT', '1')
  const { unchecked } = await ask(
    { test: 'vitest' },
    { 'vitest.config.js': 'await new Promise(() => setInterval(() => {}, 1000))' },
  )
  expect(unchecked).toMatchObject([
    { reason: 'it did not finish in 1 s (MATCHWRIGHT_TIMEOUT sets the seconds)' },
  ])
})

test('nothing is loaded without leave, or without the runner', async () => {
  const { unchecked, project } = await ask({ test: 'vitest' }, { 'vitest.config.js': MARK }, false)
  expect(unchecked).toMatchObject([{ reason: expect.stringContaining('--no-run') }])
  expect(project.files(/^ran$/)).toEqual([])
  expect((await ask({ test: 'jest' }, {})).unchecked).toMatchObject([{ reason: 'Jest is not installed' }])
})
