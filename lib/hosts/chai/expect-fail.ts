// Registering a matcher also sets `expect.NAME` to its asymmetric form. For a matcher named `fail`, that replaces
// Chai's `expect.fail()` with a function that throws nothing, and tests that call it turn green. No hook follows a
// registration, so these put the original back.
import { asymmetricForms } from './privates.js'

interface Expect {
  fail?: unknown
  not?: unknown
  extend?: (expect: Expect, matchers: object) => unknown
}

const guarded = new WeakSet<object>()

/** For one `expect`, even if its `extend` is already running: that reads `not` just after it has replaced `fail`. */
export function keepFailOn(expect: Expect | undefined): void {
  if (!expect?.fail || guarded.has(expect)) return
  guarded.add(expect)
  const { fail } = expect
  let { not } = expect
  Reflect.defineProperty(expect, 'not', {
    configurable: true,
    enumerable: true,
    set: (replacement: unknown) => (not = replacement),
    get() {
      if (expect.fail !== fail) {
        expect.fail = fail
        // The shared form is replaced next, and only a later test reads it.
        void Promise.resolve().then(() => restoreSharedForm(fail))
      }
      return not
    },
  })
}

/** For every `expect` that is made from this one of Chai's, a test context's included. They all extend through it. */
export function keepFailThrough(chaiExpect: Expect | undefined): void {
  const extend = chaiExpect?.extend
  if (!chaiExpect || !extend || guarded.has(chaiExpect)) return
  guarded.add(chaiExpect)
  chaiExpect.extend = (expect, matchers) => {
    const { fail } = expect
    const returned = Reflect.apply(extend, chaiExpect, [expect, matchers])
    if (fail && 'fail' in matchers) restoreSharedForm((expect.fail = fail))
    return returned
  }
}

function restoreSharedForm(fail: unknown): void {
  const forms = asymmetricForms()
  if (forms?.fail) forms.fail = fail
}
