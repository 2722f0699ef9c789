// jsdoc-examples/package, from its build to a project that has no Matchwright.
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { bareProject, consumer } from '../support/consumer.js'
import { openEditor } from '../support/editor.js'
import { root, run, runOrThrow } from '../support/run.js'
import { errorsOf, strictConfig } from '../support/typescript.js'

let packed

beforeAll(async () => {
  const source = consumer('vitest4').project('jsdoc-examples/package')
  // The toolchain has the example's dev dependencies, but for esbuild, which the checkout has.
  const env = { PATH: [process.env.PATH, path.join(root, 'node_modules/.bin')].join(path.delimiter) }
  await runOrThrow('npm', ['pack'], { cwd: source.dir, env })
  packed = source.path('price-matchers-1.0.0.tgz')
})

/** A project with the packed example and a toolchain's packages, but for Matchwright. */
async function userOn(toolchain, files) {
  const project = bareProject(files)
  const modules = path.join(consumer(toolchain).dir, 'node_modules')
  await runOrThrow('npm', ['install', '--offline', '--no-audit', packed], { cwd: project.dir })
  const installed = fs.readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.'))
  expect(installed).toEqual(['price-matchers'])
  for (const name of fs.readdirSync(modules).filter((name) => !/^(\.|matchwright$)/.test(name))) {
    fs.symlinkSync(path.join(modules, name), project.path(`node_modules/${name}`), 'junction')
  }
  project.consumer = consumer(toolchain)
  return project
}

const TESTS = `
test('prices', async () => {
  const tea = { price: { cents: 250, currency: 'EUR' } }
  expect(tea).toCost({ cents: 250, currency: 'EUR' })
  expect([1, 1.5]).toEqual([expect.toBeWholeCents(), expect.not.toBeWholeCents()])
  await expect(Promise.resolve(tea)).resolves.not.toCost({ cents: 1, currency: 'EUR' })
  // @ts-expect-error -- there is no such currency
  expect(() => expect(tea).toCost({ cents: 250, currency: 'XXX' })).toThrow('XXX')
  // @ts-expect-error -- text is no amount
  expect(() => expect('250').not.toBeWholeCents()).toThrow('needs an amount')
})`

test('publint and Are the Types Wrong find nothing', async () => {
  const tool = (name, command, ...args) =>
    run(process.execPath, [consumer('tools').bin(name, command), ...args])
  expect((await tool('publint', 'publint', 'run', packed, '--strict')).output).toContain('All good')
  // Vitest cannot be loaded by `require`, so its entry is an ES module only.
  const { code, output } = await tool(
    '@arethetypeswrong/cli',
    'attw',
    packed,
    '--ignore-rules',
    'cjs-resolves-to-esm',
  )
  expect(code, output).toBe(0)
})

test('on Vitest, it adds under 200 kB, and has its types and docs', async () => {
  const project = await userOn('vitest4', {
    'package.json': { type: 'module' },
    'tsconfig.json': strictConfig(),
    'prices.test.ts': `import 'price-matchers/vitest'\nimport { expect, test } from 'vitest'${TESTS}`,
  })
  const folder = project.path('node_modules/price-matchers')
  const sizes = fs
    .readdirSync(folder, { recursive: true })
    .map((file) => fs.statSync(path.join(folder, file)).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(200_000)

  expect(errorsOf(await project.tsc([], consumer('typescript7')))).toEqual([])
  expect(openEditor(project).hover('prices.test.ts', 'toCost').docs).toBe(
    'Passes when the item has this price.',
  )
  const { code, output } = await project.vitest()
  expect(code, output).toBe(0)
})

test('on Jest, as CommonJS, with either `expect`', async () => {
  const project = await userOn('jest29', {
    'package.json': { jest: { setupFilesAfterEnv: ['price-matchers/jest'] } },
    'tsconfig.json': strictConfig({ checkJs: true, types: ['price-matchers/jest'] }),
    'global.test.js': TESTS,
    'imported.test.js': `require('price-matchers/jest-globals')
      const { expect, test } = require('@jest/globals')${TESTS}`,
  })
  expect(errorsOf(await project.tsc([], consumer('typescript7')))).toEqual([])
  const { code, output } = await project.jest()
  expect(code, output).toBe(0)
})
