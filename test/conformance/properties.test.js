import { expect as base, host, test } from '#host'
import fc from 'fast-check'
import { defineMatchers, extend } from 'matchwright'

const expect = extend(
  base,
  defineMatchers({
    toAgreeWith(received, name, ...args) {
      return this.matchers[name](received, ...args)
    },
    toBeEqualByHelper(received, expected) {
      return this.isEqual(received, expected)
    },
  }),
)

// Each assertion costs Playwright a step in its report.
const SETTINGS = { seed: 26675, numRuns: host === 'playwright' ? 25 : 150 }
const anything = fc.anything({
  maxDepth: 2,
  maxKeys: 3,
  key: fc.constantFrom('a', 'b', 'c'),
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
})
/** Half of the pairs are equal, which two random values would almost never be. */
const pairsOf = (values) => fc.oneof(fc.tuple(values, values), fc.clone(values, 2))
const records = fc.dictionary(fc.constantFrom('a', 'b'), anything, { noNullPrototype: true })

function passes(assertion) {
  try {
    assertion()
    return true
  } catch {
    return false
  }
}

function agreeOn(pairs, builtIn, name, ...leading) {
  const verdicts = new Set()
  const property = fc.property(pairs, ([received, expected]) => {
    const pass = passes(() => expect(received)[builtIn](expected))
    const args = [...leading, expected]
    verdicts.add(pass)
    expect({
      plain: passes(() => expect(received)[name](...args)),
      negated: passes(() => expect(received).not[name](...args)),
      asymmetric: expect[name](...args).asymmetricMatch(received),
      negatedAsymmetric: expect.not[name](...args).asymmetricMatch(received),
    }).toEqual({ plain: pass, negated: !pass, asymmetric: pass, negatedAsymmetric: !pass })
  })
  fc.assert(property, SETTINGS)
  expect(verdicts.size).toBe(2)
}

const INPUTS = {
  toBe: pairsOf(anything),
  toEqual: pairsOf(anything),
  toStrictEqual: pairsOf(anything),
  toMatchObject: pairsOf(records),
  toContainEqual: pairsOf(anything).map(([member, other]) => [[0, member], other]),
  toHaveLength: fc.tuple(fc.array(anything, { maxLength: 2 }), fc.nat(2)),
  toBeCloseTo: pairsOf(fc.double()),
}

for (const [name, pairs] of Object.entries(INPUTS)) {
  test(`delegating to ${name} agrees with it in every form`, () => agreeOn(pairs, name, 'toAgreeWith', name))
}

test('isEqual agrees with toEqual in every form', () =>
  agreeOn(INPUTS.toEqual, 'toEqual', 'toBeEqualByHelper'))
