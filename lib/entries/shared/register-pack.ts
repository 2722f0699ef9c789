import { extend } from '../../index.js'

interface Expect {
  (actual: unknown): object
  extend(matchers: object): unknown
  not?: object
  getState?(): { assertionCalls?: number }
  setState?(state: { assertionCalls: number | undefined }): void
}

/** Vitest, Rstest and Bun have these built in, yet give them an asymmetric form. */
const BUILT_IN_WITH_FORM = ['toBeOneOf', 'toSatisfy']

/**
 * Registers the matchers that the host lacks, and gives the `expect` that has them. The host is asked, since an entry
 * may load on another than its own: Bun answers an import of Vitest or Jest with its own `expect`.
 */
export function registerPack(expect: Expect, pack: object): unknown {
  const assertion = uncountedAssertion(expect)
  // Registering a matcher adds its asymmetric form, which tells another library's matcher from a built-in.
  const isCustom = (name: string): boolean =>
    name in (expect.not ?? {}) &&
    // Jest, which has neither, is the host whose assertions do not inherit their matchers.
    (!BUILT_IN_WITH_FORM.includes(name) || Object.hasOwn(assertion, name))
  const lacking = Object.entries(pack).filter(([name]) => !(name in assertion) || isCustom(name))
  return extend(expect, Object.fromEntries(lacking))
}

/** An entry may be imported inside a test that counts its assertions. */
function uncountedAssertion(expect: Expect): object {
  const assertionCalls = expect.getState?.().assertionCalls
  const assertion = expect(undefined)
  try {
    expect.setState?.({ assertionCalls })
  } catch {
    // Bun refuses this wherever it keeps no count, as outside a test.
  }
  return assertion
}
