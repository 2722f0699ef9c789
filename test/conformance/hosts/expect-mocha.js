export { expect } from 'expect'
export { fn as mock } from 'jest-mock'
export { describe, it as test } from 'mocha'
export const host = 'expect'
