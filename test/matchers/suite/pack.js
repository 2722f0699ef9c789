// The suite in this folder runs on every host, through '#host'.
import { expect } from '#host'
import { matchers } from 'matchwright/matchers'

expect.extend(matchers)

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

/** A matcher's verdict, from its asymmetric form, which builds no error. */
export const verdict = (name, received, ...args) => expect[name](...args).asymmetricMatch(received)
