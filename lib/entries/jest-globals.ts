import { expect } from '@jest/globals'
import './shared/declare-built-in-forms.js'
import './shared/declare-pack.js'
import type { JestOnlyAsymmetric, JestOnlyMatchers } from './shared/jest-only-types.js'
import { addBuiltInForms, jestOnly, matchers, registerPack } from './shared/whole-pack.js'

if (typeof expect === 'undefined') {
  throw new Error(
    "matchwright/jest-globals needs Jest's expect. List it in setupFilesAfterEnv, not in setupFiles.",
  )
}
registerPack(expect, { ...matchers, ...jestOnly })
addBuiltInForms(expect)

declare module 'expect' {
  interface Matchers<R, T> extends JestOnlyMatchers<R, T> {}
  interface AsymmetricMatchers extends JestOnlyAsymmetric<BaseExpect & AsymmetricMatchers> {}
}
