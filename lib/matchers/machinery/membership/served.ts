// Under `.not`, a mismatch passes. So before an own-property matcher reports one, it checks whether the object serves
// what was asked for in another way: through a getter, a prototype, `toJSON` or a library's map.
import type { Entry } from '../../../values/iterables.js'
import { givesAccount } from '../../../values/kind.js'
import { boxed, hasProperties, isKey, keysOf } from '../../../values/recognise.js'
import { servedBy } from '../../../values/shown.js'
import type { Context } from '../input/needs.js'
import { refuseCollection, refuseServed } from '../input/properties.js'
import { findAny } from '../pairing/find-match.js'
import type { Inclusion } from './inclusion.js'
import type { KeyPattern } from './own-keys.js'

/**
 * The `doubtMismatch` of a key, value or entry matcher. `asked` are the keys that it was given, if any, and `memberOf`
 * makes one of its members from an entry.
 */
export function doubtOwnProperties(
  context: Context,
  object: object,
  { members, patterns, relation }: Pick<Inclusion, 'members' | 'patterns' | 'relation'>,
  asked: readonly KeyPattern[] | undefined,
  memberOf: (entry: Entry) => unknown,
): NonNullable<Inclusion['doubtMismatch']> {
  return (wouldPass) => {
    refuseCollection(context, object)
    for (const served of servedBy(object, asked?.every(isKey) ? asked : undefined)) {
      const more = served.map(([key, value]) =>
        memberOf([typeof key === 'number' ? String(key) : key, value]),
      )
      if (wouldPass(members.concat(more)))
        refuseServed(context, object, served[findAny(more, patterns, relation) ?? 0]?.[0])
    }
  }
}

/** The `doubtMismatch` of a partial matcher. */
export function doubtPartials(
  context: Context,
  { members, patterns, relation }: Inclusion,
): NonNullable<Inclusion['doubtMismatch']> {
  return (wouldPass) => {
    const asked = [...new Set(patterns.flatMap((pattern) => keysOf(relation.partOf?.(pattern) ?? {})))]
    const served = members.map((member) => (mayServe(member, asked) ? servedBy(member, asked) : []))
    const at = served.findIndex((views) => views.length > 0)
    if (at < 0) return
    for (const view of [0, -1]) {
      const seen = members.map((member, position) => {
        const entries = served[position]?.at(view)
        if (!entries) return member
        const own = asked
          .filter((key) => Object.hasOwn(boxed(member), key))
          .map((key): Entry => [key, boxed(member)[key]])
        // Every key of these entries is one that was asked for.
        return Object.fromEntries([...own, ...entries] as [PropertyKey, unknown][])
      })
      if (wouldPass(seen)) refuseServed(context, boxed(members[at]), served[at]?.at(view)?.[0]?.[0])
    }
  }
}

/** A proxy of a plain object may also answer for a key that it does not own. */
function mayServe(member: unknown, asked: PropertyKey[]): member is object {
  if (!hasProperties(member)) return false
  return givesAccount(member) || asked.some((key) => !Object.hasOwn(member, key))
}
