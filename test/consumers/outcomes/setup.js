import { defineMatchers } from 'matchwright'

const { setTimeout } = globalThis
globalThis.pause = (ms) =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, ms)
    // One that is never meant to fire must not keep the runner alive.
    if (ms > 60_000) timer.unref?.()
  })

expect.extend(
  defineMatchers({
    toBeDivisibleBy(received, divisor) {
      if (typeof received !== 'number') return this.refuse('a number')
      return received % divisor === 0
    },
    toEqualDraft(received, expected) {
      return this.matchers.toEqual({ ...received, savedAt: null }, { ...expected, savedAt: null })
    },
    toEqualAnyDraft(received, ...drafts) {
      return this.any(drafts.map((draft) => this.matchers.toEqualDraft(received, draft)))
    },
    toBeBetween(received, low, high) {
      const results = [
        this.matchers.toBeGreaterThan(received, low),
        this.matchers.toBeLessThan(received, high),
      ]
      return results.find(({ pass }) => !pass) ?? results[0]
    },
    toHaveTags(received, expected) {
      return { pass: false, message: () => 'the tags differ', actual: received, expected }
    },
    toDrawItsOwnDiff(actual, expected) {
      return { pass: false, message: () => `mine:\n${this.utils.diff(expected, actual)}`, actual, expected }
    },
    toForgetReturn() {},
    async toForgetReturnLater() {},
    toMisuse(received) {
      return this.matchers.toMatch(received, 'a')
    },
    async toBeTrueAfter(received, ms) {
      if (ms > 0) await globalThis.pause(ms)
      return received === true
    },
    async toArrive(promise) {
      await promise
      return true
    },
    async toEqualLater(received, expected) {
      await globalThis.pause(1)
      return this.matchers.toEqual(received, expected)
    },
    toMatchTrimmedSnapshot(text) {
      return this.matchers.toMatchSnapshot(text.trim())
    },
    toMatchTrimmedInlineSnapshot(text, ...snapshot) {
      return this.matchers.toMatchInlineSnapshot(text.trim(), ...snapshot)
    },
    async toMatchLaterInlineSnapshot(text, ...snapshot) {
      await globalThis.pause(1)
      return this.matchers.toMatchInlineSnapshot(text.trim(), ...snapshot)
    },
    toThrowAsBefore(action) {
      return this.matchers.toThrowErrorMatchingSnapshot(action)
    },
    toMatchTrimmedFile(text, file) {
      return this.matchers.toMatchFileSnapshot(text.trim(), file)
    },
  }),
)
