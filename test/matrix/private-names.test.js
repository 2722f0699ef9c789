// A real host with one private name changed, as a later version might change it.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { outcomeOf } from '../support/outcomes.js'

const CHAI_PLUGIN = {
  toolchain: 'vitest4',
  file: '@vitest/expect/dist/index.js',
  copy: 'renamed.js',
  preamble: `import * as chai from 'chai'
    import * as plugin from './renamed.js'
    for (const part of [plugin.JestExtend, plugin.JestChaiExpect, plugin.JestAsymmetricMatchers]) chai.use(part)
    const base = Object.assign((value) => chai.expect(value), chai.expect, { extend: (set) => chai.expect.extend(base, set) })
    plugin.addCustomEqualityTesters([(a, b) => (a === 'one' && b === 1) || undefined])`,
}
const JEST = {
  toolchain: 'expect',
  file: 'expect/build/index.js',
  copy: 'renamed.cjs',
  preamble: `import renamed from './renamed.cjs'
    const base = renamed.expect
    base.addEqualityTesters([(a, b) => (a === 'one' && b === 1) || undefined])`,
}

/** What became of each feature: `works`, or the message of its error. */
async function featuresWith({ toolchain, file, copy, preamble }, name) {
  const tools = consumer(toolchain)
  const source = fs.readFileSync(path.join(tools.dir, 'node_modules', file), 'utf8')
  expect(source).toContain(name)
  const project = tools.project({
    [copy]: source.replaceAll(name, () => 'renamed'),
    'main.js': `${preamble}
      import { extend } from 'matchwright'
      const expect = extend(base, {
        toBePlain: () => true,
        toCompare(a, b) { return this.isEqual(a, b) },
        toDelegate(a, b) { return this.matchers.toEqual(a, b) },
      })
      const features = {
        plain: () => expect([1]).toEqual([expect.toBePlain()]),
        comparing: () => expect('one').toCompare(1),
        'comparing asymmetrically': () => expect(['one']).toEqual([expect.toCompare(1)]),
        delegating: () => expect('one').toDelegate(1),
      }
      const tried = (feature) => { try { feature(); return 'works' } catch (error) { return error.message } }
      console.log(JSON.stringify(Object.fromEntries(Object.entries(features).map(([name, feature]) => [name, tried(feature)]))))`,
  })
  const { stdout, output } = await project.node(['main.js'])
  expect(stdout, output).toMatch(/^\{/)
  return JSON.parse(stdout)
}

const WORKING = {
  plain: 'works',
  comparing: 'works',
  'comparing asymmetrically': 'works',
  delegating: 'works',
}
const refused = (host) => expect.stringContaining(`This version of ${host} is not supported`)

test.each([
  ['Vitest', 'customEqualityTesters', CHAI_PLUGIN, ['comparing asymmetrically']],
  ['Vitest', '$$jest-matchers-object', CHAI_PLUGIN, ['comparing asymmetrically', 'delegating']],
  ['Jest', 'customEqualityTesters', JEST, []],
  ['Jest', '$$jest-matchers-object', JEST, ['delegating']],
])('%s without %s fails only what needs it, and says why', async (host, name, setup, lost) => {
  const refusals = Object.fromEntries(lost.map((feature) => [feature, refused(host)]))
  expect(await featuresWith(setup, name)).toEqual({ ...WORKING, ...refusals })
})

test("a Jest whose runner's state is out of reach says so when an await is missing", async () => {
  const project = consumer('expect').project({
    'main.js': `import { expect } from 'expect'
      import { extend } from 'matchwright'
      expect.setState({ snapshotState: {} })
      extend(expect, { toWait: () => new Promise(() => {}) })(1).toWait()`,
  })
  expect(await project.node(['main.js'])).toMatchObject({ code: 1, output: refused('Jest') })
})

test.each([
  ['sets it early', 'beforeAll(({}, file) => void (file.result.duration = 0))'],
  [
    'has another name for it',
    'afterAll(({}, file) => file.tasks.forEach(({ result }) => delete result.duration))',
  ],
])("a Vitest that marks a file's end by no duration, since it %s, says so", async (_, change) => {
  const source = `${change}\ntest('t', () => { expect(false).toBeTrueAfter(2 ** 30) })`
  expect(await outcomeOf('vitest4', source)).toMatchObject({ code: 1, output: refused('Vitest') })
})
