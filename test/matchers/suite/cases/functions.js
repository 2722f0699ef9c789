import { expect } from '../pack.js'

class Missing extends TypeError {}

class Tally {
  #count = 0
  add() {
    return ++this.#count
  }
}

class Price {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  raise() {
    this.#cents++
  }
  toString() {
    return `${this.#cents}`
  }
}

/** [action, read] for a value that the action replaces. */
function going(from, to) {
  let value = from
  return [() => void (value = to), () => value]
}

const mutating = (value, mutate) => [() => void mutate(value), () => value]
const throwing = (error) => () => {
  throw error
}
const later = async () => {}
// prettier-ignore
const ofChange = (...args) => ({
  refuses: { 'a function to call': [[1, () => 1, ...args]] },
  refusesArgument: {
    'a function that reads the value': [[() => {}, 1, ...args]],
    'a function that does not return a promise': [[later, () => 1, ...args], [() => {}, later, ...args]],
  },
})
const again = /id/g

// prettier-ignore
export const functions = () => ({
  toChange: {
    passes: [
      going(1, 2), going(new Set([1]), new Set([2])), mutating([], (list) => list.push(1)),
      mutating({ a: new Map() }, ({ a }) => a.set(1, 1)), mutating(new Date(0), (date) => date.setTime(1)),
      mutating(new Headers(), (headers) => headers.set('a', '1')), mutating(new URL('https://a.test'), (url) => (url.hash = 'b')),
      mutating({ query: new URLSearchParams() }, ({ query }) => query.set('a', '1')), mutating(new Error('a'), (error) => (error.message = 'b')),
      mutating(new ArrayBuffer(1), (bytes) => new Uint8Array(bytes).fill(1)),
      mutating(new Price(1), (price) => price.raise()), going(new Price(1), new Price(2)),
    ],
    fails: [going(1, 1), going(NaN, NaN), [() => {}, () => ({})], mutating({ a: [1] }, (object) => (object.a = [1])),
      mutating(new Headers({ a: '1' }), (headers) => headers.set('a', '1')), going(new Price(1), new Price(1)),
    ],
    says: 'expected the value to change, but it stayed 1', saysNot: 'expected the value not to change, but it went from 1 to 2',
    refuses: ofChange().refuses,
    refusesArgument: {
      ...ofChange().refusesArgument,
      'a function that returns a value whose content it can see (it returned Tally {})': [mutating(new Tally(), (tally) => tally.add())],
      'a function that returns a value whose content it can see (it returned WeakSet {})': [mutating(new WeakSet(), (set) => set.add(later))],
    },
  },
  toChangeBy: {
    passes: [going(1, 2), going(1n, 2n), [...going(2, 0), -2], [...going(1, 1), 0], [...going(0.1, 0.1 + 0.2), 0.2]],
    fails: [going(1, 3), going(2, 1), going(1e20, 1e20), going(NaN, NaN), [...going(0n, 2n ** 80n + 1n), 2 ** 80]],
    says: 'expected the value to change by 1, but it went from 1 to 3',
    saysNot: 'expected the value not to change by 1, but it went from 1 to 2',
    refuses: ofChange().refuses,
    refusesArgument: {
      ...ofChange().refusesArgument,
      'an amount that is a number': [[...going(1, 2), '1'], [...going(1, 2), NaN]],
      'a function that returns a number (it returned "1")': [going('1', '2')],
    },
  },
  toChangeTo: {
    passes: [[...mutating([], (list) => list.push(1)), [1]], [...going(1, 2), expect.any(Number)]],
    fails: [[...going(1, 1), 1], [...going(1, 2), 3]],
    says: 'expected the value to change to 1, but it stayed 1',
    saysNot: 'expected the value not to change to [1], but it changed in place to [1]',
    ...ofChange(1),
  },
  toThrowWithMessage: {
    passes: [
      [throwing(new Missing('no id')), TypeError, 'no id'], [throwing(new Error('')), Error, ''],
      [throwing(new Error('id')), Error, again], [throwing(new Error('id')), Error, again],
      [throwing(new Error('no id')), Error, expect.stringContaining('id')], [Missing, TypeError, /new/],
    ],
    fails: [
      [() => {}, Error, 'a'], [throwing(new Error('no id')), Error, 'id'], [throwing(new TypeError('a')), Missing, 'a'],
      [throwing(new Error('a')), TypeError, 'a'], [throwing(undefined), Error, /./], [throwing({ message: 'a' }), Error, 'a'],
      [throwing(new (class TypeError extends Error {})('a')), TypeError, 'a'],
    ],
    says: 'expected Error with the message "a", but nothing was thrown',
    saysNot: 'expected no TypeError with the message "no id", but got [TypeError: no id]',
    refuses: { 'a function to call': [[new Error('a'), Error, 'a']] },
    refusesArgument: {
      'an error class': [[() => {}, 'a'], [() => {}, () => new Error('a'), 'a']],
      'a message or a pattern for one': [[() => {}, Error]],
      'a function that does not return a promise': [[() => Promise.reject(new Error('a')), Error, 'a']],
    },
  },
})
