// Compares the collection matchers with a search that tries every pairing, on values from a small pool, so that
// members often collide and often differ only slightly.
import fc from 'fast-check'
import { runInNewContext } from 'node:vm'
import { expect, test, verdict } from './pack.js'

export const SETTINGS = { seed: 26675, numRuns: Number(process.env.PROPERTY_RUNS ?? 400) }
const symbol = Symbol('s')

// Registered without Matchwright, so that the oracle shares no code with what it checks.
expect.extend({
  toEqualByHost(received, expected) {
    // Jest 29.0 has no testers, and Bun needs none for Sets.
    const testers = [...(this.customTesters ?? []), this.utils.iterableEquality].filter(Boolean)
    const pass = this.equals(received, expected, testers)
    return { pass, message: () => '' }
  },
})
export const equal = (received, expected) => verdict('toEqualByHost', received, expected)

export class Box {
  constructor(content) {
    this.content = content
  }
}

class Bag extends Box {
  *[Symbol.iterator]() {
    yield 1
  }
}

function loop(content) {
  const node = { content }
  return Object.assign(node, { self: node })
}

const foreign = runInNewContext(
  '({ error: (text) => new Error(text), date: (n) => new Date(n), list: (x) => [x] })',
)

// Arbitraries give recipes, so that the same one can be built twice into values that are equal but not identical.
const recipe = (build, ...parts) => fc.tuple(...parts).map((made) => () => build(...made.map(cook)))
const cook = (part) => (typeof part === 'function' ? part() : Array.isArray(part) ? part.map(cook) : part)
const small = fc.constantFrom(1, 2)
const word = fc.constantFrom('a', 'A', 'b')
const primitive = fc.oneof(small, word, fc.constantFrom(0, -0, NaN, 1n, '1', true, null, undefined, symbol))
const few = (item) => fc.array(item, { maxLength: 2 })

const leaf = fc.oneof(
  { weight: 8, arbitrary: primitive },
  recipe((n) => new Date(n), fc.constantFrom(1, 2, NaN)),
  recipe(foreign.date, small),
  recipe((text) => new Error(text), word),
  recipe(foreign.error, word),
  recipe((text) => new RegExp(text), word),
  recipe((text) => new URL(`https://example.com/${text}`), word),
  recipe(Object, fc.oneof(small, word, fc.constantFrom(1n, 2n))),
  recipe((items) => Uint8Array.from(items), few(small)),
  recipe((n) => [Math.min, Math.max][n - 1], small),
  { weight: 2, arbitrary: recipe((n) => expect.any([Number, String, Object][n]), fc.nat(2)) },
  recipe(() => expect.not.stringContaining('a')),
)
const { value } = fc.letrec((tie) => {
  const inner = tie('value')
  const record = recipe(
    Object.fromEntries,
    few(fc.tuple(fc.constantFrom('a', 'b', 'content', symbol), inner)),
  )
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: leaf },
      { weight: 5, arbitrary: record },
      recipe((items) => items, few(inner)),
      recipe((item) => Object.assign(new Array(2), { 1: item }), inner),
      recipe((n) => new Array(n), small),
      recipe((item) => Object.assign([], { a: item }), inner),
      recipe(foreign.list, inner),
      recipe((items) => new Set(items), few(inner)),
      recipe((entries) => new Map(entries), few(fc.tuple(inner, inner))),
      recipe((content) => new Box(content), inner),
      recipe((content) => new Bag(content), inner),
      recipe((content) => Object.create({ content }), inner),
      recipe(loop, inner),
      recipe((sample) => expect.objectContaining(sample), record),
    ),
  }
})

/** Two lists drawn from one pool. The second is often the first, shuffled and slightly altered. */
const lists = fc.array(value, { minLength: 1, maxLength: 5 }).chain((pool) => {
  const picks = fc.array(fc.constantFrom(...pool), { maxLength: 6 })
  return picks.chain((first) => {
    const shuffled = fc.shuffledSubarray(first, { minLength: first.length })
    const altered = fc
      .tuple(shuffled, fc.constantFrom(...pool))
      .map(([[, ...rest], other]) => [other, ...rest])
    return fc.tuple(fc.constant(first), fc.oneof(picks, shuffled, altered)).map(cook)
  })
})

export function pairsAll(members, patterns, matches) {
  if (patterns.length === 0) return true
  const [pattern, ...rest] = patterns
  return members.some(
    (member, at) =>
      matches(member, pattern) &&
      pairsAll(
        members.filter((_, other) => other !== at),
        rest,
        matches,
      ),
  )
}

const isObject = (candidate) => Object(candidate) === candidate
const isLiteral = (candidate) => isObject(candidate) && Object.getPrototypeOf(candidate) === Object.prototype
const hasPart = (member, part) =>
  member?.asymmetricMatch
    ? equal(member, part)
    : isObject(member) &&
      Reflect.ownKeys(part).every((key) => Object.hasOwn(member, key) && equal(member[key], part[key]))

const all = (matches) => (members, patterns) => pairsAll(members, patterns, matches)
const same = (matches) => (members, patterns) =>
  members.length === patterns.length && pairsAll(members, patterns, matches)
const any = (members, patterns) =>
  members.some((member) => patterns.some((pattern) => equal(member, pattern)))
const unique = (members) => !members.some((later, at) => any(members.slice(0, at), [later]))
const samePosition = (members) => (pattern, at) => at < members.length && equal(members[at], pattern)

const inOrder = (members, patterns) =>
  patterns.length === 0 ||
  members.some(
    (member, at) => equal(member, patterns[0]) && inOrder(members.slice(at + 1), patterns.slice(1)),
  )

const asLists = (members, patterns) => [members, patterns]
const asValues = (members, patterns) => [{ ...members }, patterns]
const asEntries = (members, patterns) => [{ ...members }, [...patterns.entries()].reverse()]
const literals = ([members, patterns]) => [
  members.filter((member) => isLiteral(member) || !isObject(member) || member.asymmetricMatch),
  patterns.filter(isLiteral),
]

/** Matcher -> its oracle, how it is given the lists, and what is done to them first. */
const ORACLES = {
  toIncludeAllMembers: [all(equal), asLists],
  toIncludeSameMembers: [same(equal), asLists],
  toIncludeAnyMembers: [any, asLists],
  toIncludeInOrder: [inOrder, asLists],
  toIncludeAllPartialMembers: [all(hasPart), asLists, literals],
  toIncludeSamePartialMembers: [same(hasPart), asLists, literals],
  toHaveUniqueMembers: [unique, (members) => [members]],
  toContainValues: [all(equal), asValues],
  toContainAllValues: [same(equal), asValues],
  toContainAnyValues: [any, asValues],
  toContainEntries: [(members, patterns) => patterns.every(samePosition(members)), asEntries],
  toContainAnyEntries: [(members, patterns) => patterns.some(samePosition(members)), asEntries],
}

export function testAgainstOracle() {
  for (const [name, [oracle, asInput, prepare = (pair) => pair]] of Object.entries(ORACLES)) {
    test(`${name} agrees with the oracle`, () => {
      const seen = new Set()
      fc.assert(
        fc.property(lists.map(prepare), (pair) => {
          const expected = oracle(...pair)
          seen.add(expected)
          return verdict(name, ...asInput(...pair)) === expected
        }),
        SETTINGS,
      )
      expect(seen.size).toBe(2)
    })
  }

  // Keys that are all given by name skip the search, so both ways are tried, with repeats and missing keys.
  const KEY_ORACLES = {
    toContainAllKeys: same(equal),
    toContainAnyKeys: any,
    toContainKeys(own, asked) {
      const isName = (key) => typeof key !== 'object'
      const left = own.filter((key) => !asked.includes(key))
      return (
        asked.filter(isName).every((key) => own.includes(key)) &&
        pairsAll(
          left,
          asked.filter((key) => !isName(key)),
          equal,
        )
      )
    },
  }
  for (const [name, oracle] of Object.entries(KEY_ORACLES)) {
    test(`${name} and its form for entries agree with the oracle`, () => {
      const names = ['a', 'b', '0', symbol]
      const patterns = fc.array(fc.constantFrom(...names, expect.any(String)), { maxLength: 4 })
      const withValues = (keys) => keys.map((key) => [key, { n: 1 }])
      const seen = new Set()
      fc.assert(
        fc.property(fc.subarray(names), patterns, (own, asked) => {
          const object = Object.fromEntries(withValues(own))
          const expected = oracle(own, asked)
          seen.add(expected)
          return (
            verdict(name, object, asked) === expected &&
            verdict(name.replace('Keys', 'Entries'), object, withValues(asked)) === expected
          )
        }),
        SETTINGS,
      )
      expect(seen.size).toBe(2)
    })
  }

  test('any graph of matches gets a largest pairing', () => {
    const graphs = fc.array(fc.subarray([0, 1, 2, 3, 4, 5, 6], { maxLength: 3 }), { maxLength: 7 })
    fc.assert(
      fc.property(graphs, (graph) => {
        const members = [0, 1, 2, 3, 4, 5, 6]
        const patterns = graph.map((wanted) => ({ asymmetricMatch: (member) => wanted.includes(member) }))
        return verdict('toIncludeAllMembers', members, patterns) === pairsAll(members, patterns, equal)
      }),
      SETTINGS,
    )
  })
}
