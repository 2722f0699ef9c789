import { errorOf, expect, host, pairOf, test, times, withoutDiff } from './pack.js'

const messageOf = (name, received, ...args) =>
  withoutDiff(errorOf(() => expect(received)[name](...args)).message)
const detailsOf = (...use) => messageOf(...use).replace(/^.*\n\n/, '')

/** Bun keeps what an asymmetric matcher was given out of reach. Only its own diff shows it. */
const showsSample = host !== 'bun'

const wide = (id) => ({ id, ...Object.fromEntries(times(50, (at) => [`field${at}`, `${at} of ${id}`])) })

test('one wrong field among 400 wide records', () => {
  const expected = times(400, (id) => (id === 212 ? { ...wide(id), field44: 'wrong' } : wide(id))).reverse()
  const use = ['toIncludeSameMembers', times(400, wide), expected]
  const lines = messageOf(...use).split('\n')
  expect(lines[0]).toBe('expected a list of 400 members to have the same members as the 400 given')
  expect(lines.slice(4)).toEqual(['    [212].field44: "44 of 212" should be "wrong"'])
  expect(pairOf(...use)).toEqual({
    actual: { id: 212, field0: '0 of 212', field44: '44 of 212' },
    expected: { id: 212, field0: '0 of 212', field44: 'wrong' },
  })
})

test('a small pair is given whole, a partial one by the keys asked for, and several by position', () => {
  const [ada, lin] = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Lin' },
  ]
  expect(pairOf('toIncludeAllMembers', [ada, lin], [{ id: 2, name: 'Lyn' }])).toEqual({
    actual: lin,
    expected: { id: 2, name: 'Lyn' },
  })
  for (const partial of [
    { name: 'Lyn' },
    ...(showsSample ? [expect.objectContaining({ name: 'Lyn' })] : []),
  ]) {
    expect(pairOf('toPartiallyContain', [ada, lin], partial)).toEqual({
      actual: { name: 'Lin' },
      expected: { name: 'Lyn' },
    })
  }
  expect(pairOf('toIncludeSameMembers', [ada, lin], [{ id: 2 }, { id: 1 }])).toEqual({
    actual: { '[0]': ada, '[1]': lin },
    expected: { '[0]': { id: 1 }, '[1]': { id: 2 } },
  })
  expect(pairOf('toIncludeSameMembers', [ada], [ada, lin])).toEqual({
    actual: undefined,
    expected: undefined,
  })
})

test('the failure has one diff: in its message, or for the runner to draw', () => {
  const { message, actual } = errorOf(() => expect([{ n: 1 }]).toIncludeSameMembers([{ n: 2 }]))
  expect(withoutDiff(message) !== message).toBe(actual === undefined)
})

test('a pattern with no counterpart does not take that of another', () => {
  expect(
    detailsOf(
      'toIncludeSameMembers',
      [{ id: 1, n: 1 }],
      [
        { id: 9, n: 9 },
        { id: 1, n: 2 },
      ],
    ),
  ).toBe(
    'Missing, and how the nearest differs:\n  { id: 9, n: 9 }\n  { id: 1, n: 2 }\n    [0].n: 1 should be 2',
  )
})

test('of two that are as near, the one with the right id is shown', () => {
  const members = [
    { paid: true, id: 1 },
    { paid: false, id: 2 },
  ].map((row) => ({ kind: 'bill', ...row }))
  expect(detailsOf('toPartiallyContain', members, { kind: 'bill', paid: true, id: 2 })).toBe(
    'Nearest:\n  [1].paid: false should be true',
  )
})

test('a member that has the key is nearer than one that lacks it', () => {
  expect(detailsOf('toIncludeAllMembers', [{ other: 0 }, { root: [1] }], [{ root: [2] }])).toContain(
    '[1].root[0]: 1 should be 2',
  )
  expect(detailsOf('toPartiallyContain', [{ other: 0 }, { root: 'kettle' }], { root: 'teapot' })).toContain(
    '[1].root',
  )
})

test('the only member left is the near miss of an asymmetric matcher', () => {
  const pattern = expect.stringContaining('b')
  const { actual, expected } = pairOf('toIncludeSameMembers', [1, { text: 'a' }], [pattern, 1])
  expect(actual).toEqual({ text: 'a' })
  expect(expected === pattern).toBe(true)
})

test('what is left of a long list is shown when it is little', () => {
  expect(detailsOf('toIncludeAllMembers', times(30, Number), [...times(29, Number), '29'])).toBe(
    'Missing:\n  "29"\n\nLeft over:\n  [29] 29',
  )
})

test('a misspelled key is pointed out', () => {
  expect(detailsOf('toContainKey', wide(1), 'Field7')).toBe(
    'Nearest:\n  (a key): "field7" should be "Field7"',
  )
  expect(messageOf('toContainKey', wide(1), 'total')).not.toContain('Nearest')
})

const long = (middle) => `${'x'.repeat(400)}${middle}${'y'.repeat(400)}`
const nest = (depth, leaf) => (depth === 0 ? leaf : { in: nest(depth - 1, leaf) })
const loop = (id) =>
  times(50, Number).reduce((parent, at) => (parent.all.push({ parent, id: at === 49 ? id : at }), parent), {
    all: [],
  })

// prettier-ignore
const PLACES = {
  'deep inside': [nest(300, 1), nest(300, 2), /\.\(\d+ more\)(\.in){8}: 1 should be 2$/],
  'late in a text': [long('a'), long('b'), /"…x+ay+…" should be "…x+by+…" \(from index 400\)$/],
  'late in a key': [{ [long('a')]: 1 }, { [long('b')]: 1 }, /\(a key\): "…x+ay+…" should be "…x+by+…"/],
  'late in a pattern': [new RegExp(long('a')), new RegExp(long('b')), /xay+… should be …x+by/],
  'late in a typed array': [new Uint8Array(5000), new Uint8Array(5000).fill(7, 4999), /\[4999\]: 0 should be 7$/],
  'in characters that look alike': ['\u0430', 'a', /\(at index 0: U\+0430 against U\+0061\)$/],
  'in a Set': [new Set([1, nest(6, 1)]), new Set([nest(6, 2), 1]), /\[1\](\.in){6}: 1 should be 2$/],
  'in a Map': [new Map([['a', nest(6, 1)]]), new Map([['a', nest(6, 2)]]), /\.get\("a"\)(\.in){6}: 1 should be 2$/],
  'in the message of an error': [new Error(long('a')), new Error(long('b')), /\.message: "…x+ay/],
  'in a key that one lacks': [nest(6, { a: 1 }), nest(6, { b: 1 }), /\.a: 1 should not be there\n.*\.b: 1 is missing$/],
  ...(showsSample && { 'inside objectContaining': [{ a: 1, b: nest(6, 1) }, expect.objectContaining({ b: nest(6, 2) }), /\.b(\.in){6}: 1 should be 2$/] }),
  'only in identity': [Symbol('id'), Symbol('id'), /Symbol\(id\) should be another Symbol\(id\)$/],
  'in a graph with cycles': [loop(-1), loop(-2), /\.all\[49\]\.id: -1 should be -2$/],
}

for (const [where, [member, pattern, place]] of Object.entries(PLACES)) {
  test(`two members that differ ${where} do not print alike`, () => {
    const message = messageOf('toIncludeSameMembers', [true, member], [pattern, true])
    expect(message).toMatch(place)
    expect(message.length).toBeLessThan(900)
  })
}

test('toEqualUnordered finds the place under many arrays', () => {
  const under = (depth, leaf) => (depth === 0 ? leaf : [under(depth - 1, leaf), `level ${depth}`])
  expect(messageOf('toEqualUnordered', under(100, 1), under(100, 2))).toMatch(
    /\(85 more\)(\[0\]){8}: 1 should be 2$/,
  )
})

test('a report is bounded when everything differs', () => {
  const records = (mark) =>
    times(25, (id) => ({ id, ...Object.fromEntries(times(12, (at) => [`f${at}`, long(mark)])) }))
  for (const name of ['toIncludeSameMembers', 'toIncludeAnyMembers', 'toEqualUnordered']) {
    const use = [name, records('a'), records('b')]
    expect(messageOf(...use).length + JSON.stringify(pairOf(...use)).length).toBeLessThan(7000)
  }
})
