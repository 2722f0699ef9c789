// In a generic definition, a parameter that uses no type parameter is checked as it is in any other.
import { defineMatchers, extend, type MatchersOf } from 'matchwright'
import { expect } from './host.js'

interface Options {
  skip?: number
  mode?: 'loose' | 'exact'
  retry?: { times: number; until?: Date }
}
interface Row {
  id: number
  kind: 'a' | 'b'
  name: string
}
type Sorting<T> = { by: keyof T; descending?: boolean }

const matchers = defineMatchers({
  toOpenWith<Item>(list: Item[], first: Item, options: Options = {}) {
    return list[options.skip ?? 0] === first
  },
  toOpenWithin: <Item>(list: Item[], limits: { count: number }, ...items: Item[]) =>
    items.length <= limits.count && list.length > 0,
  toListRules: <Item>(_: Item[], _first: Item, _rules: { field: string }[]) => true,
  toHoldRow: <T extends { id: number }>(list: T[], row: T) => list.includes(row),
  toPointAt: <T extends { id: number }>(_: unknown, _options: { where?: T; all?: T[] }) => true,
  toBePatched: <T extends object>(_: T, _patch: Partial<T> & { reason: string }) => true,
  toBeDrafted: <T extends { id: number }>(_: T[], _draft: Omit<T, 'id'> & { id: string }) => true,
  toBeOrdered<T extends { id: number }>(_: T[], _sorting: Sorting<T>) {
    return true
  },
  toBeRanked<T>(_: T[], _options: { rank: (items: T[]) => number }) {
    return true
  },
  toPairWith: <T extends { id: number }>(_: T[], _pair: [string, T]) => true,
  toBury: <T extends { id: number }>(_: T, _path: { a: { b: { c: { d: T } } } }) => true,
  toRenderIn: <T>(_: T, _root: HTMLElement, _options: { within?: HTMLElement; wait?: number }) => true,
  toFallBack: <T>(_: T, _options: { fallback: T; loose?: boolean }) => true,
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}

declare const row: Row
const rows = [row]
const wider = { skip: 1, note: 'a variable may have more keys' }

expect([1]).toOpenWith(1)
expect([1]).toOpenWith(1, undefined)
expect([1]).toOpenWith(1, { skip: 1, mode: 'loose', retry: { times: 2, until: new Date() } })
expect([1]).toOpenWith(1, wider)
expect([row.kind]).toOpenWith('a', { skip: 1 })
expect([1]).toOpenWithin({ count: 1 }, 1, 2)
expect([1]).toListRules(1, [{ field: 'a' }])
// @ts-expect-error -- an unknown key
expect([1]).toOpenWith(1, { skip: 1, lose: true })
// @ts-expect-error -- an unknown key, further in
expect([1]).toOpenWith(1, { retry: { times: 2, util: 1 } })
// @ts-expect-error -- an unknown key beside a required one
expect([1]).toOpenWithin({ count: 1, cont: 2 }, 1)
// @ts-expect-error -- an unknown key in a list
expect([1]).toListRules(1, [{ field: 'a', feld: 'a' }])
expect(row).toRenderIn(document.body, { within: document.body })
// @ts-expect-error -- an unknown key beside a type that is too large to follow
expect(row).toRenderIn(document.body, { wait: 1, whithin: document.body })
// @ts-expect-error -- no such mode
expect([1]).toOpenWith(1, { mode: 'tight' })
// @ts-expect-error -- the tied argument is still checked
expect([1]).toOpenWith('1', { skip: 1 })
// @ts-expect-error -- and so are tied rest arguments
expect([1]).toOpenWithin({ count: 1 }, 1, '2')
// @ts-expect-error -- an argument is missing
expect([1]).toOpenWith()
// @ts-expect-error -- one too many
expect([1]).toOpenWith(1, {}, 3)
// @ts-expect-error -- an unknown key, through extend
extend(expect, matchers)([1]).not.toOpenWith(1, { skip: 1, lose: true })

// These take their keys, or more, from a type parameter.
expect(rows).toHoldRow({ id: 1, kind: 'a', name: 'Ada' })
expect(1).toPointAt({ where: { id: 1, name: 'Ada' } })
expect(1).toPointAt({ all: [{ id: 2, name: 'Bo' }] })
expect(row).toBePatched({ name: 'Ada', kind: 'a', reason: 'typo' })
expect(rows).toBeDrafted({ id: 'new', kind: 'a', name: 'Ada' })
expect(rows).toBeOrdered({ by: 'name' })
expect(rows).toBeRanked({ rank: (items: Row[]) => items.length })
expect(rows).toPairWith(['a', { id: 1, kind: 'a', name: 'Ada' }])
expect(row).toBury({ a: { b: { c: { d: { id: 1, kind: 'a', name: 'Ada' } } } } })
expect(row.kind).toFallBack({ fallback: 'a' })
expect(row).toFallBack({ fallback: { id: 1, kind: 'a', name: 'Ada' }, loose: true })
// @ts-expect-error -- no such key
expect(rows).toBeOrdered({ by: 'nome' })
// @ts-expect-error -- a name is a string
expect(row).toBePatched({ name: 1, reason: 'typo' })

// Where the received value is not known, its keys are not either.
declare const mystery: unknown
expect(mystery).toBePatched({ name: 'Ada', reason: 'typo' })
void expect(Promise.resolve(row)).resolves.toBePatched({ name: 'Ada', reason: 'typo' })
void expect(Promise.resolve([1])).resolves.toOpenWith(1, { skip: 1 })
