// @vitest/expect as a Chai plugin, under Node's own test runner.
import * as plugin from '@vitest/expect'
import { fn } from '@vitest/spy'
import * as chai from 'chai'

chai.use(plugin.JestExtend)
chai.use(plugin.JestChaiExpect)
chai.use(plugin.JestAsymmetricMatchers)

export const expect = Object.assign((value, label) => chai.expect(value, label), chai.expect, {
  extend: (matchers) => chai.expect.extend(expect, matchers),
  addEqualityTesters: plugin.addCustomEqualityTesters,
})
export { describe, test } from 'node:test'
export const mock = fn
export const host = 'vitest-expect'
