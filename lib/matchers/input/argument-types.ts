import type { List } from './recognise.js'

/** An expected value is often the result of a lookup, which may be typed as absent. If it is, it is refused. */
export type Given<Value> = Value | null | undefined

export type GivenList<Member> = Given<List<Member>>
