import { boxed, isKey } from '../../../values/recognise.js'
import { needArgument, synchronous, type Context } from '../input/needs.js'
import type { KeyOf } from '../input/received-types.js'

/** A member's key, or a function that picks something from the member. */
export type Selector<Member> = KeyOf<Member> | ((member: Member) => unknown)

export function needSelector(context: Context, by: unknown): void {
  needArgument(
    context,
    by,
    by === undefined || isKey(by) || typeof by === 'function',
    'a key or a function to go by',
  )
}

export function select<Member>(context: Context, members: Member[], by?: Selector<Member>): unknown[] {
  if (typeof by === 'function') return members.map((member) => synchronous(context, by, by(member)))
  if (!isKey(by)) return members
  const objects = members.map(boxed)
  // A misspelled key would give undefined for every member.
  if (objects.length > 0 && !objects.some((object) => by in object)) {
    context.refuse(`an array whose members have the key ${context.print(by)}`)
  }
  return objects.map((object) => (by in object ? object[by] : undefined))
}

/** The words that follow a claim about what `by` selects. */
export function describeSelector(context: Context, by: unknown): string {
  return by === undefined ? '' : ` by ${context.print(by)}`
}
