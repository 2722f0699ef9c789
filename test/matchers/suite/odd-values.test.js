import { runInNewContext } from 'node:vm'
import { expect, failureOf, test } from './pack.js'

test('values from another realm are recognised', async () => {
  const foreign = (code) => runInNewContext(`(${code})`)
  expect(foreign('[1, 2]')).toIncludeSameMembers(foreign('[2, 1]'))
  expect(foreign('[{ a: 1, b: 1 }]')).toPartiallyContain(foreign('{ a: 1 }'))
  expect(foreign('Float32Array.of(1, 2)')).toBeSorted()
  expect(foreign('new Date(2)')).toBeAfter(foreign('new Date(1)'))
  expect(foreign('new Set()')).toBeEmpty()
  expect(foreign('{}')).toBeEmptyObject()
  expect(foreign('new String("a")')).toBeString()
  expect(foreign('{ id: 1, n: 1 }')).toEqualIgnoring({ n: 1 }, ['id'])
  expect(foreign('() => { throw new RangeError("far") }')).toThrowWithMessage(RangeError, foreign('/far/'))
  expect(foreign('() => { throw new RangeError("far") }')).not.toThrowWithMessage(TypeError, 'far')
  expect(await failureOf(() => expect(foreign('new Map()')).not.toContainKey('a'))).toContain(
    'other than a Map',
  )
  await expect(foreign('Promise.resolve()')).toResolve()
})

test('a long list is cut with a count', async () => {
  const range = (from) => Array.from({ length: 5000 }, (_, at) => from + at)
  const message = await failureOf(() => expect(range(0)).toIncludeSameMembers(range(10_000)))
  expect(message).toContain('\n  10009\n  … and 4990 more\n\nExtra:\n  [0] 0\n')
  expect(message.length).toBeLessThan(1000)
})

test('members that all point at their parent', () => {
  const parent = { children: [] }
  for (let id = 0; id < 3000; id++) parent.children.push({ parent, place: { id } })
  expect(parent.children).toIncludeSameMembers([...parent.children].reverse())
  expect(parent.children.slice(0, 50)).toHaveUniqueMembers()
})

test('a getter that the comparison would not run cannot fail it', () => {
  class Touchy {
    get id() {
      throw new Error('not loaded')
    }
  }
  expect([new Touchy(), { id: 1 }, { id: 2 }]).toIncludeAllPartialMembers([{ id: 2 }])
})

test('a chain of takeovers as long as the list', () => {
  const members = Array.from({ length: 300 }, (_, at) => at)
  const wanting = (...wanted) => ({ asymmetricMatch: (member) => wanted.includes(member) })
  const chain = members.slice(1).map((member) => wanting(member - 1, member))
  expect(members).toIncludeSameMembers([...chain, wanting(0)])
  expect(members).not.toIncludeSameMembers([...chain.slice(0, -1), wanting(0), wanting(1)])
})

test('toBeDeepCloseTo inside toMatchObject still minds extra keys', () => {
  expect({ at: { x: 1, y: 2 } }).not.toMatchObject({ at: expect.toBeDeepCloseTo({ x: 1 }) })
  expect({ at: { x: 1.001 } }).toMatchObject({ at: expect.toBeDeepCloseTo({ x: 1 }) })
})

test('nothing that a matcher is given is altered', () => {
  const make = () => [{ id: 2, tags: new Map([['id', 1]]) }, { id: 1 }]
  const [received, expected] = [make(), make()]
  expect(received).toEqualIgnoring(expected, ['*.id', '*.tags.id'])
  expect(received).toIncludeSameMembers(expected)
  expect(received).not.toBeSorted({ by: 'id' })
  expect([received, expected]).toStrictEqual([make(), make()])
})
