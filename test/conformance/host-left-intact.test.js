import { expect, host, test } from '#host'
import { defineMatchers, extend } from 'matchwright'
import { isLimited } from './limits.js'

// Only the hosts that are built on Chai have one.
if (['vitest', 'vitest-expect', 'rstest', 'storybook'].includes(host)) {
  test("a matcher named fail leaves the host's expect.fail in place", () => {
    extend(expect, { fail: () => false })
    expect(() => expect.fail('by the host')).toThrow('by the host')
    expect(() => expect(1).fail()).toThrow('expected 1 to satisfy fail()')
  })
}

if (!isLimited('testers'))
  test('customTesters are the registered testers, whatever comparison an asymmetric matcher is in', () => {
    const tester = () => undefined
    const seen = []
    expect.addEqualityTesters([tester])
    expect.extend(
      defineMatchers({
        toNoteTesters() {
          return seen.push([...this.customTesters]) > 0
        },
        toEqualBarely(received, expected) {
          return this.equals(received, expected)
        },
      }),
    )
    // Without isolation, other files have registered testers too.
    expect(1).toNoteTesters()
    const registered = seen.pop()
    expect(registered.at(-1)).toBe(tester)

    expect({ a: 1 }).toMatchObject({ a: expect.toNoteTesters() })
    expect({ a: 1 }).toStrictEqual({ a: expect.toNoteTesters() })
    if (!isLimited('position')) expect({ a: 1 }).toEqualBarely({ a: expect.toNoteTesters() })
    expect(seen.length).toBeGreaterThanOrEqual(isLimited('position') ? 2 : 3)
    for (const testers of seen) expect(testers).toEqual(registered)
  })

test('extend serves an expect that already has a matcher named fail', () => {
  const extended = extend(extend(expect, { fail: () => false }), {
    toBeOnlyOne(value) {
      return this.matchers.toBe(value, 1)
    },
  })
  extended(2).not.toBeOnlyOne()
})
