// Projects for doctor to examine.

/** A small standard library and no ambient packages keep each compiler run short. */
export function tsconfig(options = {}, rest = {}) {
  const base = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2022'],
    types: [],
  }
  return { compilerOptions: { ...base, ...options }, ...rest }
}

export const jsconfig = (options, rest) =>
  tsconfig({ checkJs: true, maxNodeModuleJsDepth: 0, ...options }, rest)

export const vitestConfig = (test) => `export default { test: ${JSON.stringify(test)} }\n`

export const DEFINITIONS = `export const matchers = {
  toBeMultipleOf(received: number, divisor: number) {
    return { pass: received % divisor === 0, message: () => 'not a multiple' }
  },
}
`
export const SETUP = `import { expect } from 'vitest'
import { matchers } from './matchers.js'
expect.extend(matchers)
`
export const CALL = "test('multiple', () => { expect(6).toBeMultipleOf(3) })\n"
export const TEST = `import { expect, test } from 'vitest'\n${CALL}`
export const ASYMMETRIC_TEST = TEST.replace('toBeMultipleOf(3)', 'toEqual(expect.not.toBeMultipleOf(4))')
export const MEMBER = 'toBeMultipleOf(divisor: number): void'
export const augmentation = (head = 'Matchers', module = 'vitest', member = MEMBER) =>
  `declare module '${module}' {\n  interface ${head} {\n    ${member}\n  }\n}\n`
export const DECLARATION = `import 'vitest'\n${augmentation()}`

/** A Vitest project with a hand-written augmentation, which never imports Matchwright. */
export const HAND_WRITTEN = {
  'package.json': { type: 'module', devDependencies: { vitest: '*' } },
  'tsconfig.json': tsconfig({}, { include: ['src'] }),
  'vitest.config.js': vitestConfig({ setupFiles: ['./src/setup.ts'] }),
  'src/matchers.ts': DEFINITIONS,
  'src/setup.ts': SETUP,
  'src/types.d.ts': DECLARATION,
  'src/a.test.ts': TEST,
}

export const WITH_MATCHWRIGHT = `import { defineMatchers, type MatchersOf } from 'matchwright'
export const matchers = defineMatchers({
  toBeMultipleOf: (received: number, divisor: number) => received % divisor === 0,
})
declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}
`

export const JS_DEFINITIONS = `{
  /** @param {number} received @param {number} divisor */
  toBeMultipleOf(received, divisor) {
    return { pass: received % divisor === 0, message: () => 'not a multiple' }
  },
}`

export const PLAIN_JS = {
  'package.json': HAND_WRITTEN['package.json'],
  'jsconfig.json': jsconfig(),
  'vitest.config.js': vitestConfig({ setupFiles: ['./setup.js'] }),
  'setup.js': `import { expect } from 'vitest'\nexpect.extend(${JS_DEFINITIONS})\n`,
  'a.test.js': TEST,
}

export function without(files, ...names) {
  return Object.fromEntries(Object.entries(files).filter(([name]) => !names.includes(name)))
}
