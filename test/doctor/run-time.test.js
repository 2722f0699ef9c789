// Asking the runner. The faults that only a run shows are in the matrix.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import * as apply from './apply.js'
import { asking, expectMended } from './mend.js'
import { HAND_WRITTEN, PLAIN_JS, TEST, vitestConfig } from './support.js'

const project = (...sources) => consumer('local').project(...sources)
const notRegistered = { check: 'vitest', symptom: 'Invalid Chai property: toBeMultipleOf' }
const leavesMark = (name) => `import fs from 'node:fs'\nfs.writeFileSync('${name}.ran', '')\n`
const marksIn = ({ dir }) => fs.readdirSync(dir).filter((name) => /\.ran$|^matchwright-env/.test(name))

test('a setup file named only in a vite.config that vitest.config overrides', () =>
  expectMended(
    project(HAND_WRITTEN, {
      'vite.config.js': HAND_WRITTEN['vitest.config.js'],
      'vitest.config.js': vitestConfig({ setupFiles: [] }),
    }),
    {
      ...notRegistered,
      place: 'src/setup.ts:3',
      code: 'registration-not-loaded',
      facts: { call: 'src/a.test.ts:2' },
      apply(broken, { fix, snippet }) {
        expect(fix).toBe('Add this to test.setupFiles in vitest.config.js:')
        apply.edit(broken, 'vitest.config.js', '[]', `[${snippet}]`)
      },
    },
  ))

test('it runs the config, without the plugin, and no setup file or test; with --no-run, nothing', async () => {
  const marking = project(PLAIN_JS, {
    'jsconfig.json': { compilerOptions: { module: 'nodenext', lib: ['es2022'], types: [] } },
    'vitest.config.js': `${leavesMark('config')}import { matchwright } from 'matchwright/plugin'
      export default { plugins: [matchwright()], test: { setupFiles: ['./setup.js'] } }`,
    'setup.js': leavesMark('setup') + PLAIN_JS['setup.js'],
    'a.test.js': leavesMark('test') + TEST,
  })
  const { output } = await marking.matchwright(['doctor', '--no-run'])
  expect(output).toMatch(
    /^Not checked: What Vitest loads: --no-run .*\nFound nothing wrong in what could be checked\.\n$/m,
  )
  expect(marksIn(marking)).toEqual([])

  expect(await marking.matchwright(['doctor'])).toMatchObject({
    code: 0,
    output: expect.stringMatching(/^Found no problems with the 1 matcher .* No setup file was run\.$/m),
  })
  expect(marksIn(marking)).toEqual(['config.ran'])
})

test('a config that does not load is named, with its error', async () => {
  const broken = project(HAND_WRITTEN, { 'vitest.config.js': "throw new Error('Set DATABASE_URL')" })
  expect(await asking.doctor(broken)).toMatchObject({
    findings: [],
    unchecked: [expect.stringMatching(/^What Vitest loads: .*Set DATABASE_URL/)],
  })
})
