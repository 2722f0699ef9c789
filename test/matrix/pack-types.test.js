import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { eachOf } from '../support/combinations.js'
import { consumer } from '../support/consumer.js'
import { allTypeErrorsOf } from '../support/type-check.js'
import { strictConfig } from '../support/typescript.js'

const EXACTLY = fs.readFileSync(new URL('../consumers/typed/exactly.ts', import.meta.url), 'utf8')
const JEST_ONLY = 'test/consumers/pack-typed-jest'
const BUILT_INS = 'test/consumers/pack-typed-vitest'
const FORMS = 'test/consumers/pack-typed-forms'
const GLOBAL = 'const globalExpect = expect\nexport { globalExpect as expect }\n'

const entry = (name, from) => `import 'matchwright/${name}'\nexport { expect } from '${from}'\n`
const declared = `import 'matchwright/types/vitest'
  import type { MatchersOf } from 'matchwright'
  import { matchers } from 'matchwright/matchers'
  import { expect } from 'vitest'
  expect.extend(matchers)
  // @ts-expect-error -- only an entry adds it
  expect.toBeGreaterThan(0)
  declare module 'matchwright' {
    interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
  }
  export { expect }`
const extended = (from) => `import { extend } from 'matchwright'
  import { matchers } from 'matchwright/matchers'
  import { expect as base } from '${from}'
  export const expect = extend(base, matchers)
  // @ts-expect-error -- matchwright/matchers declares nothing
  base('a').toStartWith('a')`

async function compile(name, ...sources) {
  const base = { 'package.json': { type: 'module' }, 'tsconfig.json': strictConfig(), 'exactly.ts': EXACTLY }
  return allTypeErrorsOf(consumer(name).project('test/consumers/pack-typed', base, ...sources))
}

const ROUTES = {
  'matchwright/vitest': [FORMS, { 'host.ts': entry('vitest', 'vitest') }],
  MatchersOf: [{ 'host.ts': declared }],
  extend: [{ 'host.ts': extended('vitest') }],
}

// Vitest 5 comes with TypeScript 7, which is quick enough for every route.
test.each([
  ...eachOf(['vitest3', 'vitest4'], Object.keys(ROUTES)),
  ...eachOf(['vitest5'], Object.keys(ROUTES)),
])('%s, through %s', async (name, route) =>
  expect(await compile(name, BUILT_INS, ...ROUTES[route])).toEqual([]),
)

test.each(['vitest2.1.0', 'vitest3.1.0'])('%s, through matchwright/vitest', async (name) => {
  const files = {
    'host.ts': entry('vitest', 'vitest'),
    'tsconfig.json': strictConfig({ skipLibCheck: true }),
  }
  expect(await compile(name, FORMS, files)).toEqual([])
})

test("a user's own declaration of a built-in's form wins", async () => {
  const own = `import { expect } from 'vitest'
    declare module 'matchwright' {
      interface Assertion<T> { toHaveLength(length: number, unit?: 'bytes'): void }
    }
    declare module 'vitest' {
      interface AsymmetricMatchersContaining { toBeLessThan(limit: number): number }
    }
    expect.toHaveLength(1, 'bytes')
    expect.not.toBeLessThan(1).toFixed()
    // @ts-expect-error -- theirs takes no bigint
    expect.not.toBeLessThan(1n)`
  const project = consumer('vitest5').project({
    'package.json': { type: 'module' },
    'tsconfig.json': strictConfig({ skipLibCheck: true }),
    'own.ts': `import 'matchwright/vitest'\n${own}`,
  })
  expect(await allTypeErrorsOf(project)).toEqual([])
})

describe.each(['jest29', 'jest30'])('%s', (name) => {
  test('through matchwright/jest as a types entry, in CommonJS', async () => {
    const files = {
      'package.json': {},
      'tsconfig.json': strictConfig({ types: ['matchwright/jest'] }),
      'host.ts': GLOBAL,
      'jest-host.ts': GLOBAL,
    }
    expect(await compile(name, JEST_ONLY, FORMS, files)).toEqual([])
  })

  test('through matchwright/jest-globals', async () => {
    const host = entry('jest-globals', '@jest/globals')
    expect(await compile(name, JEST_ONLY, FORMS, { 'host.ts': host, 'jest-host.ts': host })).toEqual([])
  })

  test('through extend, without the matchers that only the entries register', async () => {
    const host = `${extended('@jest/globals')}\n// @ts-expect-error -- not registered\nexpect(1).toBeOneOf([1])`
    expect(await compile(name, { 'host.ts': host })).toEqual([])
  })
})

test('the entries of both hosts in one project', async () => {
  const files = {
    'host.ts': entry('vitest', 'vitest'),
    'jest-host.ts': `import 'matchwright/jest'\nimport 'matchwright/jest-globals'\n${GLOBAL}`,
  }
  expect(await compile('both', BUILT_INS, JEST_ONLY, FORMS, files)).toEqual([])
})

describe('the entries of the other hosts', () => {
  const uses = (host) => `${host}
    expect([2, 1]).toIncludeSameMembers([1, 2])
    expect([{ id: 1 }]).toBeSorted({ by: (row) => row.id })
    expect([[1]]).toEqual([expect.toIncludeInOrder([1])])
    await expect(Promise.resolve([1])).resolves.toEqualUnordered([1])
    // @ts-expect-error -- a number is no array
    expect(1).toIncludeSameMembers([1])
    // @ts-expect-error -- a comparator returns a number
    expect([1]).not.toBeSorted({ compare: () => 'a' })
    // @ts-expect-error -- misspelled
    expect([1]).toBeSortde()`

  test.each([
    [
      'bun',
      `import 'matchwright/bun'
      import { expect } from 'bun:test'
      // @ts-expect-error -- Bun's own takes only a string
      expect('1').toStartWith(1)
      // @ts-expect-error -- Bun gets no forms of built-ins
      expect.toBeGreaterThan(0)`,
      { types: ['bun'], skipLibCheck: true },
    ],
    [
      'rstest',
      `import 'matchwright/rstest'
      import { expect } from '@rstest/core'
      expect([1]).toEqual([expect.not.toBeGreaterThan(1)])
      expect.fail('by Chai') satisfies never`,
      { skipLibCheck: true },
    ],
    [
      'playwright',
      `import { expect as base, type Locator } from '@playwright/test'
      import { expect } from 'matchwright/playwright'
      declare const locator: Locator
      await expect(locator).toBeEmpty({ timeout: 1 })
      await expect.poll(() => [1]).toBeSorted()
      // @ts-expect-error -- Playwright's own takes only a locator
      expect([]).toBeEmpty()
      // @ts-expect-error -- only the exported expect is typed
      base([1]).toBeSorted()`,
      {},
    ],
  ])('matchwright/%s', async (name, host, options) => {
    const project = consumer(name).project({
      'package.json': { type: 'module' },
      'tsconfig.json': strictConfig(options),
      'uses.ts': uses(host),
    })
    expect(await allTypeErrorsOf(project)).toEqual([])
  })
})
