import { describe, expect, test } from 'vitest'
import { expectSetUp, jsconfig, tsconfig } from '../init/support.js'
import { consumer } from '../support/consumer.js'

const KINDS = [
  { language: 'TypeScript', type: 'module' },
  { language: 'TypeScript', type: 'commonjs' },
  { language: 'JavaScript', type: 'module' },
  { language: 'JavaScript', type: 'commonjs' },
]

/** As `tsc --init` writes it, with the code under src/. */
const TSCONFIG = tsconfig(
  { verbatimModuleSyntax: true, isolatedModules: true, rootDir: 'src' },
  { include: ['src'] },
)

/** Stands where a user has ts-jest, Babel or SWC. */
const TRANSFORM = `const ts = require('typescript')
exports.process = (text) => ({ code: ts.transpileModule(text, { compilerOptions: { module: 'commonjs' } }).outputText })
`

function filesFor(runner, { language, type }, hasConfigs) {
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

// Each kind of project meets each runner both with configs and without, on alternate versions.
describe.each(['vitest3', 'vitest4', 'vitest5', 'jest29', 'jest30'].map((name, index) => [name, index]))(
  '%s',
  (name, index) => {
    const kinds = KINDS.map((kind, position) => ({ ...kind, hasConfigs: (index + position) % 2 === 0 }))

    test.each(kinds)('$language, $type, configs: $hasConfigs', async (kind) => {
      const project = consumer(name).project(filesFor(name.replace(/\d+/, ''), kind, kind.hasConfigs))
      expect(await expectSetUp(project)).toContain(`Found ${kind.language}`)
    })
  },
)

test('Jest tests that import expect get the types of @jest/globals', async () => {
  const project = consumer('jest30').project(filesFor('jest', KINDS[1], false), {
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
