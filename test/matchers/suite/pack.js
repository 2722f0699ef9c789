// The suite in this folder runs on every host, through '#host'.
import { expect as base } from '#host'
import { extend } from 'matchwright'
import { matchers } from 'matchwright/matchers'

const expect = extend(base, matchers)

export { describe, host, mock, test } from '#host'
export { expect, matchers }

/** The message of the error that `action` throws or rejects with, or undefined if it passes. */
export async function failureOf(action) {
  try {
    await action()
  } catch (error) {
    return error.message
  }
}

/** The error that `action` throws. */
export function errorOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('The assertion passed.')
}

/** The `actual` and `expected` of a matcher's result, on any host. */
export function pairOf(name, received, ...args) {
  let pair
  extend(base, {
    toRevealPair() {
      const { actual, expected } = matchers[name].call(this, received, ...args)
      pair = { actual, expected }
      return true
    },
  })().toRevealPair()
  return pair
}

// eslint-disable-next-line no-control-regex -- colour codes start with the escape character
const COLOUR = /\u001B\[[\d;]*m/g

/** A message less the diff that is added to it where the runner draws none. */
export const withoutDiff = (message) =>
  message?.replace(COLOUR, '').replace(/\n\n([-+@ ]|Expected: |Compared values)[^]*$/, '')

export const times = (size, make) => Array.from({ length: size }, (_, at) => make(at))

/** A matcher's verdict, from its asymmetric form, which builds no error. */
export const verdict = (name, received, ...args) => expect[name](...args).asymmetricMatch(received)
