import { host, test } from '#host'
import { answersBefore, answersOf, builtIns, failBefore, names, taken } from './before.js'
import { expect } from './entry.js'
import { someBuiltIns } from './known.js'

test('each built-in answers as it did', async () => {
  expect(builtIns).toEqual(expect.arrayContaining(someBuiltIns.filter((name) => names.includes(name))))
  for (const [at, name] of builtIns.entries()) {
    expect([name, await answersOf(expect, name)]).toEqual([name, await answersBefore[at]])
  }
})

test('every other name is registered', () => {
  expect(names.filter((name) => !(name in expect(1)))).toEqual([])
  expect([2, 1]).toIncludeSameMembers([1, 2])
  expect([[1]]).toEqual([expect.toIncludeSameMembers([1])])
  expect(() => expect(1).not.toIncludeSameMembers([1])).toThrow('toIncludeSameMembers needs an array')
})

test("another library's matchers are replaced", () => {
  for (const name of taken) expect(() => expect(1)[name]()).toThrow(`${name} needs`)
})

test('fail() fails, on the assertion and where the host has it on expect', () => {
  expect(() => expect(1).fail('as a matcher')).toThrow('as a matcher')
  if (host === 'vitest' || host === 'rstest') {
    expect(expect.fail).toBe(failBefore)
    expect(() => expect.fail('by Chai')).toThrow('by Chai')
  }
})
