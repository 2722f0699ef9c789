import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { eachOf, isFull, pairsOf } from '../support/combinations.js'
import { consumer } from '../support/consumer.js'
import { allTypeErrorsOf } from '../support/type-check.js'
import { COMPILERS, strictConfig } from '../support/typescript.js'

const imported = (entry, from) => `import 'matchwright/types/${entry}'\nexport { expect } from '${from}'\n`
const GLOBAL = 'const globalExpect = expect\nexport { globalExpect as expect }\n'
const ESM = { 'package.json': { type: 'module' } }

async function compile(name, compiler, ...sources) {
  const project = consumer(name).project('test/consumers/typed', ESM, ...sources)
  return allTypeErrorsOf(project, consumer(compiler?.from ?? name))
}

const VITESTS = ['vitest3', 'vitest4', 'vitest5']
const VERSIONS = COMPILERS.map(({ version }) => version)
const compilerOf = (wanted) => COMPILERS.find(({ version }) => version === wanted)

test.each(pairsOf(VITESTS, VERSIONS, ['nodenext', 'bundler'], ['imported', 'global']))(
  '%s, TypeScript %s, %s, %s expect',
  async (name, version, resolution, form) => {
    const types = ['node', 'vitest/globals', 'matchwright/types/vitest']
    const files = {
      'host.ts': form === 'global' ? GLOBAL : imported('vitest', 'vitest'),
      'tsconfig.json': strictConfig(form === 'global' ? { types } : { declaration: true }, resolution),
    }
    expect(await compile(name, compilerOf(version), 'test/consumers/typed-vitest', files)).toEqual([])
  },
)

describe.each(eachOf(VITESTS, COMPILERS))('%s', (name, compiler) => {
  test('as a reference directive, beside jest-dom, with exact optional properties', async () => {
    const host = `/// <reference types="matchwright/types/vitest" />
      import { expect } from 'vitest'
      import '@testing-library/jest-dom/vitest'
      expect(document.body).toBeInTheDocument()
      expect.toBeVisible()
      export { expect }`
    // jest-dom's own declarations do not match Vitest 5's.
    const options = { skipLibCheck: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }
    expect(await compile(name, null, { 'host.ts': host, 'tsconfig.json': strictConfig(options) })).toEqual([])
  })

  test(`@vitest/expect on its own, TypeScript ${compiler.version}`, async () => {
    const host = `import 'matchwright/types/vitest-expect'
      import 'chai'
      import type { ExpectStatic } from '@vitest/expect'
      export declare const expect: ExpectStatic`
    expect(await compile(name, compiler, { 'host.ts': host, 'tsconfig.json': strictConfig() })).toEqual([])
  })
})

test.each(['vitest2.1.0', 'vitest3.1.0'])('%s', async (name) => {
  const files = {
    'host.ts': imported('vitest', 'vitest'),
    'tsconfig.json': strictConfig({ skipLibCheck: true }),
    // It needs @vitest/browser, which these toolchains leave out.
    'element.ts': 'export {}',
  }
  expect(await compile(name, COMPILERS[2], 'test/consumers/typed-vitest', files)).toEqual([])
})

const JESTS = ['jest29', 'jest30']
const commonJs = { 'package.json': {} }

test.each(pairsOf(JESTS, VERSIONS, ['@types/jest, CommonJS', '@jest/globals, ESM']))(
  '%s, TypeScript %s, %s',
  async (name, version, form) => {
    const files = form.startsWith('@types')
      ? {
          ...commonJs,
          'host.ts': GLOBAL,
          'tsconfig.json': strictConfig({ types: ['matchwright/types/jest'] }),
        }
      : { 'host.ts': imported('jest-globals', '@jest/globals'), 'tsconfig.json': strictConfig() }
    expect(await compile(name, compilerOf(version), files)).toEqual([])
  },
)

describe.each(JESTS)('%s', (name) => {
  test('node10 resolution', async () => {
    const config = strictConfig({ types: ['matchwright/types/jest'], skipLibCheck: true }, 'node10')
    expect(
      await compile(name, COMPILERS[0], commonJs, { 'host.ts': GLOBAL, 'tsconfig.json': config }),
    ).toEqual([])
  })
})

/** Empties the files of test/consumers/typed that need what a host lacks. Each says what that is. */
const without = (...names) => Object.fromEntries(names.map((name) => [`${name}.ts`, 'export {}']))

// TypeScript 5.9 and 6 share their checker, so the older one stands for both.
const FOR_OTHERS = COMPILERS.filter(({ version }) => isFull || version !== '6')

describe.each(FOR_OTHERS)('the other hosts, TypeScript $version', (compiler) => {
  const config = (options) => ({ 'tsconfig.json': strictConfig({ declaration: true, ...options }) })
  const bunTypes = { types: ['bun'] }

  test.each([
    ['expect', 'expect'],
    ['rstest', '@rstest/core'],
  ])('%s', async (name, from) => {
    expect(await compile(name, compiler, { 'host.ts': imported(name, from) }, config())).toEqual([])
  })

  test('Bun', async () => {
    const files = { 'host.ts': imported('bun', 'bun:test'), ...without('negated', 'settled') }
    const errors = await compile('bun', compiler, 'test/consumers/typed-bun', files, config(bunTypes))
    // Bun's own declarations need a later @types/node.
    expect(errors.filter((line) => !/bun-types\/(globals|overrides)\.d\.ts/.test(line))).toEqual([])
  })

  test('Playwright, sharing its matchers with Vitest', async () => {
    const files = {
      'host.ts': imported('playwright', '@playwright/test'),
      ...without('asymmetric', 'error-type', 'unions'),
      'on-vitest.ts': `import 'matchwright/types/vitest'
        import { expect } from 'vitest'
        expect(6).toEqual(expect.toBeDivisibleBy(3))
        expect('').toBeEmpty('')
        // @ts-expect-error -- a string is no number
        expect('a').toBeDivisibleBy(3)`,
    }
    expect(await compile('playwright', compiler, 'test/consumers/typed-playwright', files, config())).toEqual(
      [],
    )
  })

  test.each([
    ['playwright', 'playwright', {}],
    ['bun', 'bun', bunTypes],
    ['storybook10', 'storybook', {}],
    ['storybook11', 'storybook', {}],
  ])('extend alone types %s', async (name, folder, options) => {
    const project = consumer(name).project(`test/consumers/typed-${folder}`, ESM, {
      'exactly.ts': readFileSync(new URL('../consumers/typed/exactly.ts', import.meta.url), 'utf8'),
      ...without('with-entry'),
      ...config({ skipLibCheck: true, ...options }),
    })
    expect(await allTypeErrorsOf(project, consumer(compiler.from))).toEqual([])
  })
})

describe('the types of both Vitest and Jest installed', () => {
  const allThree = {
    types: ['node', 'matchwright/types/jest', 'matchwright/types/jest-globals', 'matchwright/types/vitest'],
  }

  test.each([
    ['Vitest', "export { expect } from 'vitest'"],
    ['@jest/globals', "export { expect } from '@jest/globals'"],
    ['@types/jest', GLOBAL],
  ])('every entry at once types %s', async (_, host) => {
    expect(await compile('both', null, { 'host.ts': host, 'tsconfig.json': strictConfig(allThree) })).toEqual(
      [],
    )
  })

  test("Vitest's entry leaves Jest's expect alone", async () => {
    const files = {
      'host.ts': imported('vitest', 'vitest'),
      'jest.ts':
        '// @ts-expect-error -- registered on Vitest only\nexpect(6).toBeDivisibleBy(3)\nexpect(6).toBe(6)',
      'tsconfig.json': strictConfig({ types: ['node', 'jest'] }),
    }
    expect(await compile('both', null, files)).toEqual([])
  })
})

describe('what the hosts limit', () => {
  test.each([
    ['vitest3', 'vitest', 'vitest', 0],
    ['vitest4', 'vitest', 'vitest', 0],
    ['vitest5', 'vitest', 'vitest', 2],
    ['jest30', 'jest-globals', '@jest/globals', 0],
  ])('%s: only Vitest 5 checks the value under .resolves', async (name, entry, runner, count) => {
    const errors = await compile(name, COMPILERS[2], {
      'host.ts': imported(entry, runner),
      'settled.ts': `import { expect } from './host.js'
        void expect(Promise.resolve('a')).resolves.toBeDivisibleBy(3)
        void expect(Promise.resolve({ id: 1 })).resolves.toResemble({ id: 'a' })`,
      'tsconfig.json': strictConfig(),
    })
    expect(errors.filter((line) => line.includes('error TS'))).toEqual(
      Array.from({ length: count }, () => expect.stringMatching(/^settled\.ts/)),
    )
  })

  test("Vitest 3.2's containSubset errors are there without Matchwright", async () => {
    const project = consumer('vitest3').project(ESM, {
      'a.ts': "import 'vitest'",
      'tsconfig.json': strictConfig(),
    })
    expect((await project.tsc([], consumer('vitest5'))).output).toContain("'containSubset'")
  })
})
