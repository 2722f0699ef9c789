// One suite of 100 matchers and 2,000 call sites, typed in each of the ways being compared.
import { strictConfig } from '../../support/typescript.js'

const MATCHERS = 100
const FILES = 100
const CALLS_PER_FILE = 20

/** `value` is a call site's received value. Each file declares types of its own, as real suites do. */
const SHAPES = [
  { received: 'number', params: { limit: 'number' }, check: 'received < limit', value: 'row.id', args: '3' },
  {
    received: 'string',
    params: { part: 'string' },
    check: 'received.includes(part)',
    value: 'row.name',
    args: "'a'",
  },
  {
    received: '{ id: number }',
    params: { id: 'number' },
    check: 'received.id === id',
    value: 'row',
    args: '1',
  },
  { received: 'readonly unknown[]', params: {}, check: 'received.length > 0', value: '[row]', args: '' },
  {
    received: 'unknown',
    params: { other: 'unknown' },
    check: 'received === other',
    value: 'row.at',
    args: 'row',
  },
]

const matchers = Array.from({ length: MATCHERS }, (_, index) => ({
  name: `toBe${index}`,
  ...SHAPES[index % SHAPES.length],
}))
const typed = (params) => Object.entries(params).map(([name, type]) => `${name}: ${type}`)

function definitions(language) {
  return matchers
    .map(({ name, received, params, check }) => {
      const all = { received, ...params }
      const body = `{ return { pass: ${check}, message: () => '${name}' } },`
      if (language === 'ts') return `/** Checks. */\n${name}(${typed(all)}) ${body}`
      const tags = Object.entries(all).map(([param, type]) => ` * @param {${type}} ${param}`)
      return `/**\n * Checks.\n${tags.join('\n')}\n */\n${name}(${Object.keys(all)}) ${body}`
    })
    .join('\n')
}

/** An object type that no other call site has, and the matchers that take one. */
const ownRow = (file, call) => `{ id: 1, field${file}_${call}: true }`
const objectMatchers = matchers.filter(({ received }) => ['{ id: number }', 'unknown'].includes(received))

/** Of every 20 call sites, 14 are plain, 4 negated, one asymmetric and one under .resolves. */
function testFile(file, isDistinct) {
  const choices = isDistinct ? objectMatchers : matchers
  const calls = Array.from({ length: CALLS_PER_FILE }, (_, call) => {
    const { name, value: shared, args } = choices[(file * 7 + call * 3) % choices.length]
    const value = isDistinct ? ownRow(file, call) : shared
    if (call === 0) return `expect(${value}).toEqual(expect.${name}(${args}))`
    if (call === 1) return `await expect(Promise.resolve(${value})).resolves.${name}(${args})`
    return `expect(${value})${call < 6 ? '.not' : ''}.${name}(${args})`
  })
  return `import { expect, test } from 'vitest'
const row = { id: 1, name: 'a', at: new Date(), field${file}: true }
test('case', async () => {\n${calls.join('\n')}\n// @ts-expect-error\nexpect(1).toBe0('1')\n})`
}

/** `isMapped` passes the members through a mapped type that does nothing, the least that any `MatchersOf` can do. */
function byHand(toolchain, isMapped) {
  const [parameters, returned] = toolchain === 'vitest5' ? ['R, T', 'R'] : ['T = any', 'void']
  const members = matchers.map(({ name, params }) => `/** Checks. */\n${name}(${typed(params)}): ${returned}`)
  const body = `{\n${members.join('\n')}\n}`
  const declared = isMapped
    ? `interface Declared<R> ${body}
type Mapped<R, T> = { [Name in keyof Declared<R>]: Declared<R>[Name] }
interface Matchers<${parameters}> extends Mapped<${returned}, T> {}`
    : `interface Matchers<${parameters}> ${body}`
  return `import 'vitest'\ndeclare module 'vitest' {\n${declared}\n}`
}

/**
 * `way` is 'by hand', 'by hand, mapped', 'MatchersOf' or 'companion'. The companion file is left for `generate` to
 * write. `isDistinct` gives every call site a received type of its own.
 */
export function suite(toolchain, language, way, isDistinct = false) {
  const setup = way.startsWith('by hand')
    ? `expect.extend({\n${definitions(language)}\n})`
    : `import { defineMatchers } from 'matchwright'
export const matchers = defineMatchers({\n${definitions(language)}\n})\nexpect.extend(matchers)`
  const declarations = {
    'by hand': { 'declared.d.ts': byHand(toolchain, false) },
    'by hand, mapped': { 'declared.d.ts': byHand(toolchain, true) },
    MatchersOf: {
      'declared.ts': `import 'matchwright/types/vitest'
import type { MatchersOf } from 'matchwright'
import type { matchers } from './setup.js'
declare module 'matchwright' { interface Assertion<T> extends MatchersOf<typeof matchers, T> {} }`,
    },
  }
  return {
    'package.json': { type: 'module', devDependencies: { vitest: '*' } },
    'tsconfig.json': strictConfig({ skipLibCheck: true, allowJs: true, checkJs: true }),
    [`setup.${language}`]: `import { expect } from 'vitest'\n${setup}`,
    ...declarations[way],
    ...Object.fromEntries(
      Array.from({ length: FILES }, (_, file) => [
        `case${file}.test.${language}`,
        testFile(file, isDistinct),
      ]),
    ),
  }
}
