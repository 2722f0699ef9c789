// Declarations that are nearly right.
import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import * as apply from './apply.js'
import {
  ASYMMETRIC_TEST,
  augmentation,
  expectHealthy,
  expectMended,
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

describe('the MatchersOf line', () => {
  test.each([
    ['without T', ', T>', '>', /Here T is missing/, /MatchersOf<.*>/],
    ['without typeof', 'typeof ', '', /Here `typeof` is missing/, /MatchersOf<.*>/],
    [
      'on another interface',
      'Assertion<T>',
      'Matchers<T>',
      /has no interface Matchers/,
      /interface Matchers<T>/,
    ],
  ])('%s', (_, from, to, cause, wrong) =>
    expectMended(withSlip(from, to), {
      symptom: "Property 'toBeMultipleOf' does not exist",
      place: 'src/matchers.ts:6',
      cause,
      apply: apply.replace(wrong),
    }),
  )

  test('with a type of the same name as the set is left alone', () =>
    expectHealthy(
      withSlip(/declare module([^]*)typeof /, 'type matchers = typeof matchers\ndeclare module$1'),
    ))
})

describe('an asymmetric form', () => {
  const untyped = {
    symptom: "Property 'toBeMultipleOf' does not exist on type 'AsymmetricMatchersContaining'",
    cause: /for expect\(value\) only, so the asymmetric form at src\/a\.test\.ts:2 has no type/,
  }
  // Vitest 4 gives the members of Matchers this form, but not the negated one.
  const plain = ASYMMETRIC_TEST.replace('not.toBeMultipleOf(4)', 'toBeMultipleOf(3)')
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

  test('that is misspelled', () =>
    expectMended(project(HAND_WRITTEN, { 'src/a.test.ts': plain.replace('Multiple', 'Multple') }), {
      symptom: "Property 'toBeMultpleOf' does not exist",
      place: 'src/a.test.ts:2',
      cause: /nothing that doctor can read registers or declares it/,
      apply: (broken) => broken.add({ 'src/a.test.ts': plain }),
    }))

  test('whose registration the runner does not load', () =>
    expectMended(project(without(HAND_WRITTEN, 'vitest.config.js'), { 'src/a.test.ts': plain }), {
      check: 'vitest',
      symptom: 'toBeMultipleOf is not a function',
      place: 'src/setup.ts:3',
      cause: /the call at src\/a\.test\.ts:2 fails/,
      apply: apply.createFile,
    }))

  test("that is declared twice over, or is the host's own, is left alone", async () => {
    const healthy = project(HAND_WRITTEN, {
      'src/types.d.ts': onAssertion + augmentation('AsymmetricMatchersContaining', 'vitest', MEMBER),
      'src/a.test.ts': `${ASYMMETRIC_TEST}test('b', () => expect([1, 2]).toEqual([expect.toBeOneOf([1]), expect.any(Number)]))`,
    })
    await expectHealthy(healthy)
    expect(await healthy.tsc()).toMatchObject({ code: 0 })
  })
})
