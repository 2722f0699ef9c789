import '@jest/globals'
import type { Asymmetric, WithUnsettledValue } from './attach.js'

declare module 'expect' {
  // Jest's `Expect` is an alias built from these interfaces, so naming it here would be circular.
  interface Matchers<R, T> extends WithUnsettledValue<R, T, BaseExpect> {}
  interface AsymmetricMatchers extends Asymmetric<BaseExpect & AsymmetricMatchers> {}
}
