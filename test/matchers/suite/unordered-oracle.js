// Compares toEqualUnordered with a walk that tries every pairing of every array.
import fc from 'fast-check'
import { Box, equal, pairsAll, SETTINGS } from './oracle.js'
import { expect, test, verdict } from './pack.js'

const isRecord = (value) => value instanceof Box || value?.constructor === Object
const definedKeys = (record) => Object.keys(record).filter((key) => record[key] !== undefined)
const entriesOf = (map) => [...map].map(([key, value]) => ({ key, value }))

function same(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && pairsAll(a, b, same)
  if (a instanceof Set && b instanceof Set) return same([...a], [...b])
  if (a instanceof Map && b instanceof Map) return same(entriesOf(a), entriesOf(b))
  if (!isRecord(a) || !isRecord(b)) return equal(a, b)
  const keys = definedKeys(a)
  return keys.length === definedKeys(b).length && keys.every((key) => key in b && same(a[key], b[key]))
}

/** A plan is built twice. The second time its lists are rotated, and some leaves may be swapped. */
const { plan } = fc.letrec((tie) => ({
  plan: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.tuple(fc.constant('leaf'), fc.nat(7), fc.nat(60)) },
    {
      weight: 5,
      arbitrary: fc.tuple(fc.constant('list'), fc.array(tie('plan'), { maxLength: 4 }), fc.nat(3)),
    },
    fc.tuple(fc.constant('long'), tie('plan'), fc.nat(9)),
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constantFrom('record', 'box', 'set', 'map'), fc.tuple(tie('plan'), tie('plan'))),
    },
  ),
}))

const LEAVES = [
  () => 1,
  () => 2,
  () => 'a',
  () => 'A',
  () => NaN,
  () => -0,
  () => new Date(1),
  () => [],
  () => expect.any(Number),
]

function build([kind, content, turn], isExpected) {
  const each = (plans) => plans.map((inner) => build(inner, isExpected))
  const rotated = (list) => (isExpected ? [...list.slice(turn), ...list.slice(0, turn)] : list)
  if (kind === 'leaf') return LEAVES[isExpected && turn < LEAVES.length ? turn : content]()
  if (kind === 'list') return rotated(each(content))
  // Longer than the arrays that are paired without an index.
  if (kind === 'long')
    return rotated([...each([content]), ...[3, 4, 5, 6, 7, 8, 9, 10].map((n) => rotated([n, 0]))])
  const [a, b] = each(content)
  return { record: { a, b }, box: new Box([a, b]), set: new Set([[a], [b]]), map: new Map([[[a], b]]) }[kind]
}

export function testUnorderedAgainstOracle() {
  test('toEqualUnordered agrees with the oracle', () => {
    const seen = new Set()
    fc.assert(
      fc.property(plan, (made) => {
        const pair = [build(made, false), build(made, true)]
        const expected = same(...pair)
        seen.add(expected)
        return verdict('toEqualUnordered', ...pair) === expected
      }),
      SETTINGS,
    )
    expect(seen.size).toBe(2)
  })

  test("toEqualUnordered minds an array's named properties as the host does", () => {
    const [a, b] = [1, 2].map((total) => Object.assign([7, 8], { total }))
    expect(verdict('toEqualUnordered', a, Object.assign([8, 7], { total: 2 }))).toBe(equal(a, b))
    expect(a).toEqualUnordered(Object.assign([8, 7], { total: 1 }))
  })

  test('toEqualUnordered follows cycles', () => {
    const family = (...ids) => {
      const parent = { children: [] }
      for (const id of ids) parent.children.push({ id, parent })
      return parent
    }
    expect(family(3, 4, 5)).toEqualUnordered(family(5, 3, 4))
    expect(family(3, 4, 5)).not.toEqualUnordered(family(5, 3, 6))
  })
}
