import { expect } from '@jest/globals'
import { jestOnly } from '../matchers/jest-only.js'
import { matchers } from './matchers.js'
import './shared/declare-pack.js'
import type { JestOnlyAsymmetric, JestOnlyMatchers } from './shared/jest-only-types.js'
import { registerPack } from './shared/register-pack.js'

registerPack(expect, { ...matchers, ...jestOnly })

declare module 'expect' {
  interface Matchers<R, T> extends JestOnlyMatchers<R, T> {}
  interface AsymmetricMatchers extends JestOnlyAsymmetric<BaseExpect & AsymmetricMatchers> {}
}
