export { expect } from 'expect'
export { fn as mock } from 'jest-mock'
export { describe, test } from 'node:test'
export const host = 'expect'
