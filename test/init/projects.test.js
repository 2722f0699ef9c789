import { expect, test } from 'vitest'
import { expectHealthy, tsconfig } from '../doctor/support.js'
import { consumer } from '../support/consumer.js'
import { expectSetUp } from './support.js'

const project = (...sources) => consumer('local').project(...sources)

test('an empty TypeScript package', async () => {
  const empty = project({
    'package.json': { type: 'module', devDependencies: { vitest: '*', typescript: '*' } },
  })
  expect(await expectSetUp(empty)).toMatchInlineSnapshot(`
    "Found TypeScript, ES modules, Vitest.
      created matchers.ts: a first matcher
      created matchers.test.ts: a test of the matcher
      created vitest.setup.ts: registers the matchers
      created vitest.config.js: loads the setup file
      created tsconfig.json: type-checks the tests

    Run the tests and the type check:
        npx vitest run
        npx tsc --noEmit
    "
  `)
  await expectHealthy(empty)
})

test('CommonJS JavaScript with code that was never type-checked', async () => {
  const loose = project({
    'package.json': { devDependencies: { vitest: '*' } },
    'index.js': 'module.exports = (options) => options.anything\n',
  })
  expect(await expectSetUp(loose)).toMatchInlineSnapshot(`
    "Found JavaScript, CommonJS, Vitest.
      created matchers.mjs: a first matcher
      created matchers.test.mjs: a test of the matcher
      created vitest.setup.mjs: registers the matchers
      created vitest.config.mjs: loads the setup file
      created jsconfig.json: type-checks the tests
      created matchwright-env.d.ts: the matchers' types

    Run the tests and the type check:
        npx vitest run
        npx tsc --noEmit -p jsconfig.json
    "
  `)
  await expectHealthy(loose)

  loose.add({ 'matchers.test.mjs': loose.read('matchers.test.mjs').replace('2024', "'2024'") })
  expect((await loose.tsc(['-p', 'jsconfig.json'])).output).toContain('wrong received type')
})

test('a Vite app with referenced configs, a setup file of its own and its own test pattern', async () => {
  const app = project({
    'package.json': { type: 'module', devDependencies: { vitest: '*' } },
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
    },
    'tsconfig.app.json': tsconfig({ module: 'preserve' }, { include: ['src'] }),
    'tsconfig.node.json': tsconfig({}, { include: ['vite.config.ts'] }),
    'vite.config.ts': `import { defineConfig } from 'vitest/config'
export default defineConfig({ test: { include: ['src/**/*.spec.ts'], setupFiles: './src/vitest.setup.ts' } })\n`,
    'src/vitest.setup.ts': 'Object.assign(globalThis, { ready: true })\nexport {}\n',
    'src/matchers.ts': 'export const mine = 1\n',
    'src/app.spec.ts':
      "import { expect, test } from 'vitest'\ntest('app', () => expect(globalThis).toHaveProperty('ready'))\n",
  })
  expect(await expectSetUp(app, 2)).toMatchInlineSnapshot(`
    "Found TypeScript, ES modules, Vitest.
      created src/custom-matchers.ts: a first matcher
      created src/matchers.spec.ts: a test of the matcher
      created src/matchwright.setup.ts: registers the matchers
      updated vite.config.ts: loads the setup file

    Run the tests and the type check:
        npx vitest run
        npx tsc --noEmit -p tsconfig.app.json
    "
  `)
  expect(app.read('src/matchers.ts')).toBe('export const mine = 1\n')
  await expectHealthy(app)
})

test("a config made with Vite's own defineConfig still type-checks", async () => {
  const app = project({
    'package.json': { type: 'module', devDependencies: { vitest: '*' } },
    'tsconfig.json': tsconfig({}, { files: ['vite.config.ts'] }),
    'vite.config.ts': "import { defineConfig } from 'vite'\nexport default defineConfig({ base: '/' })\n",
  })
  await expectSetUp(app)
})
