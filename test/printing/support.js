import { defineMatchers } from 'matchwright'
import { expect } from 'vitest'

// The value is wrapped in an array, since a host may touch a received value itself.
expect.extend(
  defineMatchers({
    toPrint([value]) {
      return { pass: false, message: () => this.print(value) }
    },
    toResemble: () => false,
  }),
)

export function messageOf(assertion) {
  try {
    assertion()
  } catch (error) {
    return error.message
  }
  throw new Error('the assertion passed')
}

export const printed = (value) => messageOf(() => expect([value]).toPrint())

/** The two sides of the default sentence. */
export const sides = (received, ...args) =>
  messageOf(() => expect(received).toResemble(...args))
    .replace(/^expected /, '')
    .split(' to resemble ')
