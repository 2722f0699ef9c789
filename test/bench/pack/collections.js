// Runs inside Vitest, on the packed package, and writes its rows to rows.json.
import fs from 'node:fs'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import * as extended from 'jest-extended'
import 'matchwright/vitest'
import { afterAll, expect, test } from 'vitest'
import { collectionCases, kindsOfData, reorderedUser, sameMoney, shuffled, times, user } from './data.js'
import { interleave, row } from './measure.js'

const [SMALL, LARGE] = [1000, 10_000]
const rows = []
afterAll(() => fs.writeFileSync('rows.json', JSON.stringify(rows)))
expect.extend({ toIncludeSameMembersExtended: extended.toIncludeSameMembers })

/** Runs an assertion, message and all, and throws unless its verdict is `pass`. */
function check(name, [received, ...args], pass) {
  let failure
  try {
    if (name.startsWith('not.')) expect(received).not[name.slice(4)](...args)
    else expect(received)[name](...args)
  } catch (error) {
    failure = error
  }
  if (pass ? failure : !failure?.message.startsWith('expected'))
    throw new Error(`${name} was wrong`, { cause: failure })
}

/** The time of one run, and the memory that it allocates, whether or not that is collected meanwhile. */
function cost(action, repeats = 1) {
  const profiler = new GCProfiler()
  profiler.start()
  const [heap, start] = [getHeapStatistics().used_heap_size, performance.now()]
  for (let turn = 0; turn < repeats; turn++) action()
  const [ms, grown] = [performance.now() - start, getHeapStatistics().used_heap_size - heap]
  const collected = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    )
  return { ms: ms / repeats, MB: collected.reduce((sum, bytes) => sum + bytes, grown) / 2 ** 20 / repeats }
}

const addRow = (...parts) => rows.push(row(...parts))

/** The small case runs ten times a sample, so that both pay their share of garbage collection. */
function atBothSizes(action, small, large) {
  return interleave(
    { subject: () => cost(() => action(large)), against: () => cost(() => action(small), LARGE / SMALL) },
    { rounds: 11, warmUp: 2 },
  )
}

async function growth(work, name, [small, large], pass) {
  const samples = await atBothSizes((input) => check(name, input, pass), small, large)
  const label = `${work}, ${pass ? 'passing' : 'failing'}, 10,000`
  addRow(label, '1,000', 'ms', samples, 15)
  addRow(`${label}, allocated`, '1,000', 'MB', samples, 15)
}

async function sameMembers(kind, [member, pattern = member]) {
  const [members, inOrder] = [times(20_000, member), times(20_000, pattern)]
  const mixed = shuffled(inOrder)
  const samples = await interleave(
    {
      subject: () => cost(() => check('toIncludeSameMembers', [members, mixed], true)),
      against: () => cost(() => check('toEqual', [members, inOrder], true)),
    },
    { rounds: 7 },
  )
  addRow(`\`toIncludeSameMembers\`, 20,000 shuffled: ${kind}`, '`toEqual` in order', 'ms', samples, 3)
  for (const pass of [true, false]) {
    const at = (size) => [
      [...times(size - 1, member), pass ? member(size - 1) : null],
      shuffled(times(size, pattern)),
    ]
    await growth(`The same matcher and data`, 'toIncludeSameMembers', [at(SMALL), at(LARGE)], pass)
  }
}

/** A row that sets one assertion against another. Each is [matcher, [received, ...args], verdict, repeats]. */
async function compare(work, baseline, atMost, subject, against, rounds = 7) {
  const timed =
    ([name, input, pass, repeats]) =>
    () =>
      cost(() => check(name, input, pass), repeats)
  addRow(
    work,
    baseline,
    'ms',
    await interleave({ subject: timed(subject), against: timed(against) }, { rounds }),
    atMost,
  )
}

test('toEqualUnordered', async () => {
  const lists = (size) => [times(size, user), shuffled(times(size, reorderedUser))]
  const subject = ['toEqualUnordered', lists(20_000), true]
  await compare(
    '`toEqualUnordered`, 20,000 shuffled records, nested arrays too',
    '`toEqual` in order',
    3,
    subject,
    ['toEqual', [times(20_000, user), times(20_000, user)], true],
  )
  await compare(
    'The same, 200,000',
    '20,000',
    15,
    ['toEqualUnordered', lists(200_000), true],
    [...subject, 10],
    5,
  )
})

test('reports', async () => {
  const members = times(20_000, user)
  const moved = (id) => ({ ...user(id), address: { city: 'elsewhere', zip: 10_000 + id } })
  const some = (isWrong) => shuffled(times(20_000, (id) => (isWrong(id) ? moved(id) : user(id))))
  const right = some(() => false)
  for (const name of ['toIncludeSameMembers', 'toEqualUnordered']) {
    for (const [wrong, isWrong] of Object.entries({
      one: (id) => id === 19_999,
      'a tenth': (id) => id % 10 === 0,
      all: () => true,
    })) {
      await compare(
        `\`${name}\` on 20,000 with its report, ${wrong} wrong`,
        'Passing',
        3,
        [name, [members, some(isWrong)], false],
        [name, [members, right], true],
      )
    }
  }
  const few = (make) => [members, [user(5), user(9000), make(19_999)]]
  await compare(
    '`toIncludeAllMembers`, 3 among 20,000, with its report',
    'Passing',
    3,
    ['toIncludeAllMembers', few(moved), false],
    ['toIncludeAllMembers', few(user), true],
  )
  const last = (make) => [members, { id: 19_999, address: make(19_999).address }]
  await compare(
    '`toPartiallyContain` among 20,000, with its report',
    'Passing',
    3,
    ['toPartiallyContain', last(moved), false],
    ['toPartiallyContain', last(user), true],
  )
})

test('against jest-extended', async () => {
  const lists = [times(2000, user), shuffled(times(2000, user))]
  const samples = await interleave(
    {
      subject: () => cost(() => check('toIncludeSameMembers', lists, true), 10),
      against: () => cost(() => check('toIncludeSameMembersExtended', lists, true)),
    },
    { rounds: 5 },
  )
  addRow('`toIncludeSameMembers`, 2,000 shuffled objects', 'jest-extended 7', 'ms', samples, 0.01)
})

const { 'a registered tester': withTester, ...withoutTester } = kindsOfData(expect)

test.each(Object.entries(withoutTester))('%s', sameMembers)

test.each([true, false])('growth, passing: %s', async (pass) => {
  const [small, large] = [collectionCases(SMALL, pass), collectionCases(LARGE, pass)]
  for (const name of Object.keys(small)) await growth(`\`${name}\``, name, [small[name], large[name]], pass)
})

// What the key matchers cannot do without, to tell the engine's growth from theirs.
test('growth of the engine', async () => {
  const [small, large] = [SMALL, LARGE].map((size) => collectionCases(size, true).toContainAllKeys)
  const steps = {
    '`Object.keys`': ([object]) => Object.keys(object),
    '`new Set`': ([, keys]) => new Set(keys),
  }
  for (const [name, step] of Object.entries(steps)) {
    addRow(`${name} alone, 10,000`, '1,000', 'ms', await atBothSizes(step, small, large))
  }
})

// Last, since a tester cannot be taken back.
test('a registered tester', async () => {
  const [members, strangers] = [times(3000, user), times(3000, (id) => user(3000 + id))]
  const proofs = {
    'A passing `toHaveUniqueMembers`': ['toHaveUniqueMembers', [members], true],
    'A passing `not.toIncludeAnyMembers`': ['not.toIncludeAnyMembers', [members, strangers], true],
    'A failing `toIncludeSameMembers`': ['toIncludeSameMembers', [members, strangers], false],
    'A failing `toEqualUnordered`': ['toEqualUnordered', [members, strangers], false],
  }
  // The two sides cannot alternate.
  const sample = () =>
    interleave(
      Object.fromEntries(
        Object.entries(proofs).map(([work, use]) => [work, () => cost(() => check(...use))]),
      ),
      { rounds: 7, warmUp: 3 },
    )
  const without = await sample()
  expect.addEqualityTesters([sameMoney])
  for (const [work, subject] of Object.entries(await sample())) {
    addRow(
      `${work}, 3,000 records, with a tester for other values`,
      'No tester',
      'ms',
      { subject, against: without[work] },
      100,
    )
  }
  await sameMembers('a registered tester', withTester)
})
