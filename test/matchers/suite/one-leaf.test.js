// Changes one leaf of a generated value. Each comparing matcher must show the old leaf and the new, and stay short.
import fc from 'fast-check'
import { errorOf, expect, pairOf, test, times, withoutDiff } from './pack.js'

const SETTINGS = { seed: 40213, numRuns: Number(process.env.PROPERTY_RUNS ?? 30) }
const MOST = { characters: 1200, lines: 70 }

/** The old leaf, the new one, and the text to find for each. */
const LEAVES = [
  [918273, 564738, '918273', '564738'],
  ['teapot', 'kettle', 'teapot', 'kettle'],
  [`${'.'.repeat(700)}OLD.`, `${'.'.repeat(700)}NEW.`, '.OLD.', '.NEW.'],
  [new Date('2031-05-05'), new Date('2047-05-05'), '2031', '2047'],
  [918273, 'kettle', '918273', 'kettle'],
]

class Account {}
const fields = (leaf, size, at) => times(size, (n) => [`key${n}`, n === at ? leaf : `text ${n}`])
const items = (leaf, size, at) => fields(leaf, size, at).map(([, value]) => value)

/** Each puts a value at some position among others. */
const WRAPPERS = [
  (...place) => Object.fromEntries(fields(...place)),
  (...place) => Object.assign(new Account(), Object.fromEntries(fields(...place))),
  (...place) => new Map(fields(...place)),
  (...place) => new Set(items(...place)),
  items,
]

const size = fc.constantFrom(1, 3, 45)
const layer = fc.tuple(fc.nat(WRAPPERS.length - 1), size, fc.nat())
const changes = fc.tuple(fc.nat(LEAVES.length - 1), fc.array(layer, { maxLength: 9 }), size, fc.nat())

/** A list of records, one of which has `leaf` under all the layers, and that record. */
function recordsWith(leaf, layers, count, position) {
  const value = layers.reduce((inner, [kind, size, at]) => WRAPPERS[kind](inner, size, at % size), leaf)
  const all = times(count, (id) => ({ id, name: `row ${id}`, value: id === position % count ? value : null }))
  return { all, one: all[position % count] }
}

const entryOf = (record) => [record.name, record]
const keyed = (all) => Object.fromEntries(all.map(entryOf))
const partOf = ({ id, value }) => ({ id, value })
const reversed = (list) => [...list].reverse()

/** Matcher -> its received value and arguments, from the old records and the new. */
// prettier-ignore
const USES = {
  toIncludeSameMembers: (old, { all }) => [old, reversed(all)],
  toIncludeAllMembers: (old, { one }) => [old, [one]],
  toIncludeAnyMembers: (old, { one }) => [old, ['other', one]],
  toIncludeInOrder: (old, { all }) => [old, all],
  toIncludeSamePartialMembers: (old, { all }) => [old, reversed(all).map(partOf)],
  toIncludeAllPartialMembers: (old, { one }) => [old, [partOf(one)]],
  toPartiallyContain: (old, { one }) => [old, partOf(one)],
  toContainValue: (old, { one }) => [keyed(old), one],
  toContainValues: (old, { one }) => [keyed(old), [one]],
  toContainAllValues: (old, { all }) => [keyed(old), reversed(all)],
  toContainAnyValues: (old, { one }) => [keyed(old), ['other', one]],
  toContainEntry: (old, { one }) => [keyed(old), entryOf(one)],
  toContainEntries: (old, { one }) => [keyed(old), [entryOf(one)]],
  toContainAllEntries: (old, { all }) => [keyed(old), reversed(all).map(entryOf)],
  toContainAnyEntries: (old, { one }) => [keyed(old), [['other', 1], entryOf(one)]],
  toEqualUnordered: (old, { all }) => [old, reversed(all)],
}

const spread = (_, value) => (value instanceof Set || value instanceof Map ? [...value] : value)

for (const [name, use] of Object.entries(USES)) {
  test(`${name} shows the one leaf that changed`, () => {
    fc.assert(
      fc.property(changes, ([kind, ...shape]) => {
        const [before, after, ...texts] = LEAVES[kind]
        const [received, ...args] = use(recordsWith(before, ...shape).all, recordsWith(after, ...shape))
        const message = withoutDiff(errorOf(() => expect(received)[name](...args)).message)
        const { actual, expected } = pairOf(name, received, ...args)
        const sides = [actual, expected].map((side) => JSON.stringify(side, spread, 1))
        for (const [at, text] of texts.entries()) {
          expect(message).toContain(text)
          expect(sides[at]).toContain(text)
        }
        expect(message.length).toBeLessThan(MOST.characters)
        expect(sides.join('\n').split('\n').length).toBeLessThan(MOST.lines)
      }),
      SETTINGS,
    )
  })
}
