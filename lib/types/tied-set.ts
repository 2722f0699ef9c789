import type { DefinitionOf, MatcherSet } from './definition.js'

/**
 * The type of a generic set whose type parameter follows the received value. `MatchersOf` and `extend` then give
 * callbacks their parameter types and keys their completion, however the matchers are picked, merged or exported.
 * A type cannot take a generic function as an argument, so `Family` is an interface that applies it to `this`.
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
    /** For the compiler only. */
    readonly tiedTo?: Tie<Family, Name>
  }
}>

export interface Tie<Family, Name> {
  kind: 'tied'
  family: Family
  name: Name
}

/** In an intersection, `this` is the whole intersection, so `received` becomes `T`. */
export type DefinitionFor<Family, Name, T> = Family & { received: T } extends { matchers: infer Matchers }
  ? DefinitionOf<Matchers[Name & keyof Matchers]>
  : never
