import './shared/declare-built-in-forms.js'
import './shared/declare-pack.js'
import type { JestOnlyAsymmetric, JestOnlyMatchers } from './shared/jest-only-types.js'
import { addBuiltInForms, jestOnly, matchers, registerPack } from './shared/whole-pack.js'

declare const expect: Parameters<typeof registerPack>[0] | undefined

if (typeof expect === 'undefined') {
  throw new Error(
    "matchwright/jest needs Jest's global expect. List it in setupFilesAfterEnv, not in setupFiles. " +
      'With injectGlobals off, use matchwright/jest-globals.',
  )
}
registerPack(expect, { ...matchers, ...jestOnly })
addBuiltInForms(expect)

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- @types/jest declares one
  namespace jest {
    interface Expect extends JestOnlyAsymmetric<Expect> {
      // An overload, and not members of jest.Matchers: Vitest 3 and 4 inherit those, beside their own built-ins.
      <T>(
        actual: T,
      ): JestMatchersShape<
        Matchers<void, T> & JestOnlyMatchers<void, T>,
        Matchers<Promise<void>, T> & JestOnlyMatchers<Promise<void>, T>
      >
    }
    interface InverseAsymmetricMatchers extends JestOnlyAsymmetric<Expect> {}
  }
}
