import { unsupported } from '../common.js'
import {
  registeredMatchers,
  type Bundle,
  type ChaiAssertion,
  type ChaiMethod,
  type ChaiState,
} from './privates.js'

/** One copy of Chai. */
export interface Chai {
  methods: Record<string, ChaiMethod | undefined>
  /** A bare assertion, which `expect.assertions` does not count. */
  assertionOn(flags: ChaiAssertion['__flags']): ChaiAssertion
  eql: unknown
}

const known = new WeakMap<object, Chai>()

/** The Chai of the running assertion, or else the one that filled the registry. Storybook 10 brings a second. */
export function chaiFor({ assertion }: ChaiState, bundle: Bundle): Chai {
  // The key is a prototype or a method.
  const key = (assertion ? Object.getPrototypeOf(assertion) : registeredMatchers(bundle).toBeFalsy) as
    object | undefined
  if (!key) throw new TypeError("this.matchers needs Vitest's built-ins. Add chai.use(JestChaiExpect).")
  let chai = known.get(key)
  if (!chai) known.set(key, (chai = chaiOf(assertion ?? sampleFrom(key as ChaiMethod), bundle)))
  return chai
}

/**
 * Chai cannot be imported here, and `expect()` would count as an assertion. But each Chai method returns a new
 * assertion for chaining, whatever it was called on.
 */
function sampleFrom(toBeFalsy: ChaiMethod): Partial<ChaiAssertion> | undefined {
  // Chai's own types are not available here, hence the casts in this file.
  return toBeFalsy.call({ _obj: null, __flags: { object: null }, assert: () => {} }) as
    ChaiAssertion | undefined
}

function chaiOf(sample: Partial<ChaiAssertion> | undefined, { title }: Bundle): Chai {
  const gone = (): Error => unsupported(title, 'this.matchers', 'assertion flags')
  if (!sample?.__flags) throw gone()
  const base = Object.getPrototypeOf(sample) as Chai['methods']
  const prototype = Object.create(base) as Chai['methods']
  // Most matchers return what `assert` returns. If that is undefined, Chai wastes time building another assertion.
  prototype.assert = function (...args) {
    base.assert?.apply(this, args)
    return this
  }
  // Chai's constructor would wrap it in a proxy that suggests names for typos, and slows every access.
  function Bare(this: ChaiAssertion, flags: ChaiAssertion['__flags']): void {
    this.__flags = flags
  }
  Bare.prototype = prototype
  const assertionOn: Chai['assertionOn'] = (flags) =>
    new (Bare as unknown as new (flags: object) => ChaiAssertion)(flags)
  if (Reflect.get(assertionOn({ object: title }), '_obj') !== title) throw gone()
  return { methods: base, assertionOn, eql: sample.__flags.eql }
}
