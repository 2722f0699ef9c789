// Declarations that are nearly right.
import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import * as apply from './apply.js'
import { expectMended, inProcess } from './mend.js'
import {
  ASYMMETRIC_TEST,
  augmentation,
  HAND_WRITTEN,
  MEMBER,
  SETUP,
  WITH_MATCHWRIGHT,
  without,
} from './support.js'

const project = (...sources) => consumer('local').project(...sources)
const withSlip = (from, to, more = {}) =>
  project(without(HAND_WRITTEN, 'src/types.d.ts'), {
    'src/setup.ts': `import 'matchwright/types/vitest'\n${SETUP}`,
    'src/matchers.ts': WITH_MATCHWRIGHT.replace(from, to),
    ...more,
  })

async function expectSound(sound) {
  expect((await inProcess.tsc(sound, 'tsconfig.json')).output).toBe('')
  expect((await inProcess.doctor(sound)).findings).toEqual([])
}

describe('the MatchersOf line', () => {
  test.each([
    ['without T', ', T>', '>', { lacks: 'T' }, /MatchersOf<.*>/],
    ['without typeof', 'typeof ', '', { lacks: 'typeof' }, /MatchersOf<.*>/],
    [
      'on another interface',
      'Assertion<T>',
      'Matchers<T>',
      { unknownInterface: 'Matchers' },
      /interface Matchers<T>/,
    ],
  ])('%s', (_, from, to, facts, wrong) =>
    expectMended(withSlip(from, to), {
      symptom: "Property 'toBeMultipleOf' does not exist",
      place: 'src/matchers.ts:6',
      code: 'malformed-assertion',
      facts,
      apply: apply.replace(wrong),
    }),
  )

  test('with a type of the same name as the set is left alone', () =>
    expectSound(withSlip(/declare module([^]*)typeof /, 'type matchers = typeof matchers\ndeclare module$1')))
})

describe('an asymmetric form', () => {
  const untyped = {
    symptom: "Property 'toBeMultipleOf' does not exist on type 'AsymmetricMatchersContaining'",
    code: 'undeclared-asymmetric',
    facts: { call: 'src/a.test.ts:2' },
  }
  const onAssertion = `import 'vitest'\n${augmentation('Assertion')}`

  test('of a member that is written by hand', () =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': onAssertion, 'src/a.test.ts': ASYMMETRIC_TEST }), {
      ...untyped,
      place: 'src/types.d.ts:3',
      apply: apply.addAtEnd,
    }))

  test('of a generic member that mentions the received type', () =>
    expectMended(
      project(HAND_WRITTEN, {
        'src/types.d.ts': `import 'vitest'\n${augmentation('Assertion<T>', 'vitest', 'toBeMultipleOf<N>(divisor: N | T): void')}`,
        'src/a.test.ts': ASYMMETRIC_TEST,
      }),
      { ...untyped, place: 'src/types.d.ts:3', apply: apply.addAtEnd },
    ))

  test("of MatchersOf on the host's interface", () =>
    expectMended(
      withSlip("declare module 'matchwright'", "declare module 'vitest'", {
        'src/a.test.ts': ASYMMETRIC_TEST,
      }),
      { ...untyped, place: 'src/matchers.ts:6', apply: apply.replaceBlock },
    ))

  test("that is declared twice over, or is the host's own, is left alone", async () => {
    const healthy = project(HAND_WRITTEN, {
      'src/types.d.ts': onAssertion + augmentation('AsymmetricMatchersContaining', 'vitest', MEMBER),
      'src/a.test.ts': `${ASYMMETRIC_TEST}test('b', () => expect([1, 2]).toEqual([expect.toBeOneOf([1]), expect.any(Number)]))`,
    })
    await expectSound(healthy)
  })
})

describe('a MatchersOf line that is circular', () => {
  const SET =
    'const set = defineMatchers({ toBeMultipleOf: (value: number, divisor: number) => value % divisor === 0 })'
  const SOURCE = `import 'matchwright/types/vitest'
import { defineMatchers, type MatchersOf } from 'matchwright'
import { expect } from 'vitest'
function install() {
  ${SET}
  expect.extend(set)
  return { set, sample: expect(1) }.set
}
const installed = install()
declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof installed, T> {}
}
`
  test.each([
    [
      'moving the set',
      (broken, { fix }) => {
        expect(fix).toMatch(/^Move the set to a constant at the top level of a file, and name that here/)
        apply.edit(broken, 'src/setup.ts', `function install() {\n  ${SET}`, `${SET}\nfunction install() {`)
        apply.edit(broken, 'src/setup.ts', 'typeof installed', 'typeof set')
      },
    ],
    [
      'generate',
      (broken, problem, tools) => {
        apply.edit(broken, 'src/setup.ts', / {2}interface .*\n/, '')
        return apply.runCommand(broken, problem, tools)
      },
    ],
  ])('is mended by %s', (_, mend) =>
    expectMended(
      project(without(HAND_WRITTEN, 'src/types.d.ts', 'src/matchers.ts'), { 'src/setup.ts': SOURCE }),
      {
        symptom: /TS(2310|702\d)/,
        place: 'src/setup.ts:11',
        code: 'circular-type',
        apply: mend,
      },
    ),
  )
})

test('a circular MatchersOf line names the definition that takes a type from expect', () =>
  expectMended(
    withSlip('', '', {
      'src/matchers.ts': `import { toBeMultipleOf } from './multiple.js'\n${WITH_MATCHWRIGHT.replace(/toBeMultipleOf: .*/, 'toBeOdd: (value: number) => value % 2 === 1, toBeMultipleOf,')}`,
      'src/multiple.ts': `import type { expect } from 'vitest'
export const toBeMultipleOf = (value: number, divisor: number | ReturnType<typeof expect.any>) => value === divisor`,
    }),
    {
      symptom: /TS(2310|2502|702\d)/,
      place: 'src/matchers.ts:7',
      code: 'circular-type',
      facts: { definition: { name: 'toBeMultipleOf', file: 'src/multiple.ts', line: 2 } },
      apply(broken, { fix }) {
        expect(fix).toMatch(
          /^Give the parameter divisor of toBeMultipleOf a type that is not taken from expect/,
        )
        apply.edit(broken, 'src/multiple.ts', 'ReturnType<typeof expect.any>', 'object')
      },
    },
  ))

describe("where it knows no cause, it shows the compiler's error", () => {
  const withCall = (call) => ({
    'src/b.test.ts': `import { expect, test } from 'vitest'\ntest('b', async (context) => {\n${call}\n})`,
  })
  const RIGHT = 'expect(6).toBeMultipleOf(3)'

  test.each([
    ['a wrong argument', "expect(6).toBeMultipleOf('3')", 'TS2345'],
    ['a missing argument', 'expect.soft(6).not.toBeMultipleOf()', 'TS2554'],
    ['a wrong received value', "expect('6').toBeMultipleOf(3)", 'wrong received type'],
    ['a promise without .resolves', 'expect(Promise.resolve(6)).toBeMultipleOf(3)', /TS\d+/],
    ['an asymmetric form', "expect(6).toEqual(expect.toBeMultipleOf('3'))", 'TS2345'],
    ["a test's own expect", "context.expect(6).toBeMultipleOf('3')", 'TS2345'],
    ['an expect under another name', "const check = expect; check(6).toBeMultipleOf('3')", 'TS2345'],
    ['a stored assertion', "const six = expect(6).not; six.toBeMultipleOf('3')", 'TS2345'],
    ['a name that nothing has', 'await expect.poll(() => 6).toBeSix()', 'TS2339'],
  ])('%s', (_, call, symptom) =>
    expectMended(withSlip('', '', withCall(call)), {
      symptom,
      place: 'src/b.test.ts:3',
      code: 'compile-error',
      facts: { error: expect.stringMatching(symptom) },
      apply(broken, { snippet }) {
        expect(snippet).toBe('npx tsc --noEmit\n')
        broken.add(withCall(RIGHT))
      },
    }),
  )

  test('a definition whose parameter has no type', () =>
    expectMended(withSlip('divisor: number', 'divisor'), {
      symptom: 'TS7006',
      place: 'src/matchers.ts:3',
      code: 'compile-error',
      facts: { error: expect.stringMatching(/^TS7006/) },
      apply: (broken) => broken.add({ 'src/matchers.ts': WITH_MATCHWRIGHT }),
    }))

  test("in the project's own type-check script", async () => {
    const manifest = {
      ...HAND_WRITTEN['package.json'],
      packageManager: 'pnpm@10.0.0',
      scripts: { typecheck: 'tsc' },
    }
    const { findings } = await inProcess.doctor(
      withSlip('', '', { ...withCall("expect(6).toBeMultipleOf('3')"), 'package.json': manifest }),
    )
    expect(findings).toMatchObject([{ snippet: 'pnpm run typecheck\n' }])
  })

  test('but not one that is expected, or that has nothing to do with a matcher', async () => {
    const other = withSlip(
      '',
      '',
      withCall(
        `// @ts-expect-error\nexpect(6).toBeMultipleOf('3')\nconst n: number = 'a'\nexpect(n + missing).toBeMultipleOf(3)`,
      ),
    )
    expect((await inProcess.tsc(other, 'tsconfig.json')).code).toBe(2)
    expect((await inProcess.doctor(other)).findings).toEqual([])
  })
})

describe('beside components, which only vue-tsc reads', () => {
  const SHIM = {
    'src/shim.d.ts': "declare module '*.vue' {\n  const component: object\n  export default component\n}",
  }
  const HELPER = {
    'src/mount.ts': "import Size from './Size.vue'\nexport const mounted = () => Promise.resolve(Size)",
  }
  const IMPORT = "import Size from './Size.vue'"
  const diagnosisOf = (code, files) =>
    inProcess.doctor(
      withSlip('', '', { 'src/b.test.ts': `import { expect } from 'vitest'\n${code}`, ...files }),
    )

  test.each([
    ['fails on what a shim says', `${IMPORT}\nexpect(Size).toBeMultipleOf(3)`, SHIM],
    ['passes for want of a type', `${IMPORT}\nexpect(Size.name).toBeMultipleOf(3)`],
    [
      'passes on a wrapper from a helper',
      "import { mounted } from './mount.js'\nexpect(mounted()).resolves.toBeMultipleOf(3)",
      HELPER,
    ],
  ])('a call that %s is not checked', async (_, code, files) => {
    expect(await diagnosisOf(code, files)).toMatchObject({
      findings: [],
      unchecked: [expect.stringMatching(/^The arguments of matchers in src\/b\.test\.ts/)],
    })
  })

  test.each([
    ['expect(String(Size)).toBeMultipleOf(3)', /wrong received type/],
    ['expect(Size.size).toBeMultipleOf()', /TS2554/],
  ])('%s is a problem whatever the component is', async (call, error) => {
    const { findings } = await diagnosisOf(`${IMPORT}\n${call}`)
    expect(findings).toMatchObject([
      { isNote: false, code: 'compile-error', facts: { error: expect.stringMatching(error) } },
    ])
  })

  test('a sound call that takes nothing from one is checked', async () => {
    expect(await diagnosisOf(`${IMPORT}\nexpect(String(Size).length).toBeMultipleOf(3)`)).toMatchObject({
      findings: [],
      unchecked: [],
    })
  })
})
