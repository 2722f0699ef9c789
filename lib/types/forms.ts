// The forms that one member takes on a host: awaited and asymmetric.
import type { Fits } from './fits.js'
import type { Returning } from './returning.js'

export type Awaiting<Members> = { [Name in keyof Members]: Returning<Members[Name], Promise<void>> }

export type IsAsync<Member> = Member extends (...args: never) => infer Returned
  ? false extends Fits<Returned, PromiseLike<unknown>>
    ? false
    : true extends Fits<Returned, PromiseLike<unknown>>
      ? true
      : false
  : false

/** What the host's own asymmetric matchers return, so ours go wherever those do. */
export type Placeholder<Expect> = Expect extends { anything(): infer Matcher } ? Matcher : unknown

/**
 * An async member keeps its name but cannot be called. Dropping the name would make the members of `expect`
 * depend on what definitions return, and a definition may use `expect`.
 */
export type AsymmetricForm<Member, Expect> =
  IsAsync<Member> extends true
    ? { error: 'an async matcher has no asymmetric form' }
    : Returning<Member, Placeholder<Expect>>

export type AsymmetricForms<Members, Expect> = {
  [Name in keyof Members]: AsymmetricForm<Members[Name], Expect>
}
