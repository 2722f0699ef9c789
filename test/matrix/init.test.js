import { describe, expect, test } from 'vitest'
import { expectSetUp, jsconfig, tsconfig } from '../init/support.js'
import { pairsOf } from '../support/combinations.js'
import { consumer } from '../support/consumer.js'
import { RUNNERS } from '../support/hosts.js'

/** As `tsc --init` writes it, with the code under src/. */
const TSCONFIG = tsconfig(
  { verbatimModuleSyntax: true, isolatedModules: true, rootDir: 'src' },
  { include: ['src'] },
)

/** Stands where a user has ts-jest, Babel or SWC. */
const TRANSFORM = `const ts = require('typescript')
exports.process = (text) => ({ code: ts.transpileModule(text, { compilerOptions: { module: 'commonjs' } }).outputText })
`

function filesFor(runner, language, type, hasConfigs) {
  const isTypeScript = language === 'TypeScript'
  const transform = runner === 'jest' &&
    isTypeScript && { transform: { '\\.ts$': '<rootDir>/transform.cjs' } }
  const options = runner === 'jest' ? { clearMocks: true, ...transform } : { test: { clearMocks: true } }
  return {
    'package.json': { type, devDependencies: { [runner]: '*', ...(isTypeScript && { typescript: '*' }) } },
    ...(transform && { 'transform.cjs': TRANSFORM, 'src/index.ts': '' }),
    ...((hasConfigs || transform) && {
      [`${runner}.config.mjs`]: `export default ${JSON.stringify(options, null, 2)}\n`,
    }),
    ...(hasConfigs && isTypeScript && { 'tsconfig.json': TSCONFIG, 'src/index.ts': '' }),
    ...(hasConfigs &&
      !isTypeScript && { 'jsconfig.json': jsconfig({}, { include: ['src'] }), 'src/index.js': '' }),
  }
}

test.each(pairsOf(RUNNERS, ['TypeScript', 'JavaScript'], ['module', 'commonjs'], [true, false]))(
  '%s, %s, %s, configs: %s',
  async (name, language, type, hasConfigs) => {
    const project = consumer(name).project(filesFor(name.replace(/\d+/, ''), language, type, hasConfigs))
    expect(await expectSetUp(project)).toContain(`Found ${language}`)
  },
)

test('Jest tests that import expect get the types of @jest/globals', async () => {
  const project = consumer('jest30').project(filesFor('jest', 'TypeScript', 'commonjs', false), {
    'src/a.test.ts':
      "import { expect, test } from '@jest/globals'\ntest('a', () => { expect(4).toBeLeapYear() })\n",
  })
  await expectSetUp(project, { tests: 2 })
})

describe.each(['ts-jest', 'swc'])('Jest with %s installed, and no config', (name) => {
  test.each(['commonjs', 'module'])('%s', async (type) => {
    const project = consumer(name).project({
      'package.json': { type, devDependencies: { jest: '*', typescript: '*' } },
    })
    expect(await expectSetUp(project)).toContain('Found TypeScript')
    expect(project.read('jest.config.js')).toContain(name)
  })
})

test('on TypeScript 7, which ts-jest cannot use, init asks for SWC', async () => {
  const project = consumer('vitest5').project({
    'package.json': { devDependencies: { jest: '*', typescript: '*' } },
    'node_modules/ts-jest/package.json': { name: 'ts-jest' },
  })
  expect((await project.matchwright(['init'])).output).toContain('npm install --save-dev @swc/jest @swc/core')
  expect(project.read('jest.config.js')).not.toContain('ts-jest')
})
