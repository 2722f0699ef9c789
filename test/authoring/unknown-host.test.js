import fs from 'node:fs'
import { defineMatchers, extend } from 'matchwright'
import { matchers as pack } from 'matchwright/matchers'
import { describe, expect, test } from 'vitest'

/** An `expect` of somebody's own, whose matchers get `stateFor(isNot)` as their `this`. */
function homemade(stateFor) {
  const registered = {}
  const forms = (received, isNot) =>
    new Proxy(
      {},
      {
        get:
          (_, name) =>
          (...args) => {
            const result = registered[name].call(stateFor(isNot), received, ...args)
            if (result.pass === isNot) throw new Error(result.message())
          },
      },
    )
  const check = (received) => ({ is: forms(received, false), not: forms(received, true) })
  return Object.assign(check, { extend: (matchers) => void Object.assign(registered, matchers) })
}

const definitions = {
  toShout(text) {
    return typeof text === 'string' ? text === text.toUpperCase() : this.refuse('a string')
  },
  toAllShout(texts) {
    return this.all(texts.map((text) => this.matchers.toShout(text)))
  },
  toDelegate(value) {
    return this.matchers.toEqual(value, value)
  },
  toCompare(value) {
    return this.isEqual(value, value)
  },
  toWait: async () => false,
}

test('a direct call of a delegating matcher points to the manual', () => {
  const { toDelegate, toCompare, toAllShout } = defineMatchers(definitions)
  const section = /called directly.*"Testing a matcher" in .*docs\/writing-matchers\.md/
  expect(() => toDelegate(1)).toThrow(section)
  expect(() => defineMatchers(definitions).toDelegate(1)).toThrow(section)
  expect(() => toCompare.call({ isNot: false }, 1)).toThrow(section)
  expect(toAllShout(['A']).pass).toBe(true)
  expect(fs.readFileSync('docs/writing-matchers.md', 'utf8')).toContain('\n## Testing a matcher\n')
})

describe.each([
  ['no state', () => undefined],
  ['only isNot', (isNot) => ({ isNot })],
  [
    'inherited members and a careless equals',
    (isNot) => Object.create({ isNot, promise: '', equals: () => true, utils: {} }),
  ],
])('a host with %s', (_, stateFor) => {
  const check = extend(homemade(stateFor), definitions, pack)

  test('gets right verdicts from plain matchers', () => {
    check('A').is.toShout()
    check(['A', 'b']).not.toAllShout()
    check(4).is.toBeEven()
    expect(() => check(['A', 'b']).is.toAllShout()).toThrow('expected "b" to shout')
    expect(() => check('A').not.toShout()).toThrow('expected "A" not to shout')
    expect(() => check(5).not.toShout()).toThrow('toShout needs a string')
  })

  test('gets an error, and no guess, for the rest', () => {
    for (const form of ['is', 'not']) {
      expect(() => check(1)[form].toDelegate()).toThrow(
        'this.matchers.toEqual needs a host that Matchwright knows',
      )
      expect(() => check(1)[form].toCompare()).toThrow('needs a host that Matchwright knows')
      expect(() => check([new Set([1])])[form].toIncludeSameMembers([new Set([2])])).toThrow('needs a host')
      expect(() => check(1)[form].toWait()).toThrow('toWait is async')
    }
  })
})
