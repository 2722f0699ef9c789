import type { DefinitionOf, MatcherSet } from './definition.js'
import type { ArgumentsOf } from './signatures.js'

/**
 * The type of a generic set whose type parameter follows the received value. `MatchersOf` and `extend` then give
 * callbacks their parameter types and keys their completion, however the matchers are picked, merged or exported.
 * A type cannot take a generic function as an argument, so `Family` is an interface that applies it to `this`.
 *
 * With a member `typeArgument: unknown`, each call takes one type argument, which is `this['typeArgument']`.
 *
 * @example
 * const define = <T>() => defineMatchers({ toFulfil: (value: T, check: (value: T) => boolean) => check(value) })
 * interface Family {
 *   received: unknown
 *   matchers: ReturnType<typeof define<this['received']>>
 * }
 * export const matchers: TiedSet<Family> = define()
 */
export type TiedSet<Family extends { received: unknown; matchers: object }> = MatcherSet<{
  [Name in keyof Family['matchers']]: DefinitionOf<Family['matchers'][Name]> & {
    /** For the compiler only. Spelled out, since the declarations of a user's package could not name `Tie`. */
    readonly tiedTo?: { kind: 'tied'; family: Family; name: Name }
  }
}>

export interface Tie<Family, Name> {
  kind: 'tied'
  family: Family
  name: Name
}

/** In an intersection, `this` is the whole intersection, so its members become those `Given`. */
export type DefinitionFor<Family, Name, Given> = Family & Given extends { matchers: infer Matchers }
  ? DefinitionOf<Matchers[Name & keyof Matchers]>
  : never

/**
 * A member of a family that has a `typeArgument`. The default is also the constraint, so a host that erases type
 * parameters, as Vitest 4 does under `.resolves`, is left with the call that names none.
 */
export type TypedCall<Family extends { typeArgument: unknown }, Name, T, Returned> = <
  Type extends Family['typeArgument'] = Family['typeArgument'],
>(
  ...args: ArgumentsFor<DefinitionFor<Family, Name, { received: T; typeArgument: Type }>>
) => Returned

type ArgumentsFor<F> = F extends (...params: infer Params) => unknown ? ArgumentsOf<Params> : never
