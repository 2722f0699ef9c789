// The arguments of the list, key, value and entry matchers.
import { exactly } from './exactly.js'
import { expect } from './host.js'

interface Row {
  id: number
  name: string
}
declare function typed<T>(): T
declare const row: Row
declare const rows: Row[]

// Any iterable
expect(new Set(rows)).toIncludeSameMembers(rows.values())
expect(rows.values()).toIncludeInOrder(new Set(rows))
expect(new Set(rows)).toSatisfyAll((each) => (exactly<Row>()(each), true))
expect(typed<Iterable<Row>>()).toBeSorted({ by: (each) => each.id })
expect(row).toContainAllEntries(new Map([['id', 1]]))
// @ts-expect-error -- a string is no list
expect(rows).toIncludeSameMembers('ab')
// @ts-expect-error -- nor of keys
expect(row).toContainKeys('id')
// @ts-expect-error -- these are no numbers
expect(new Set(['a'])).toBeInRange(0, 1)

// A type that may hold what is needed
expect(rows).toIncludeAllMembers(typed<unknown>())
expect(rows).toIncludeAnyMembers(typed<Row | Row[] | undefined>())
expect(rows).toIncludeAllMembers(typed<number[] | string[]>())
expect(rows).toIncludeSameMembers(typed<Set<number> | string[] | undefined>())
expect(rows).toIncludeAllPartialMembers([{ a: 1 }, { b: 2 }, rows[0]])
expect(rows).toIncludeSamePartialMembers(typed<unknown[]>())
expect(rows).toPartiallyContain(typed<Date | string | undefined>())
// @ts-expect-error -- a record is no list
expect(rows).toIncludeAllMembers(row)
// @ts-expect-error -- nor is a string
expect(rows).toIncludeAnyMembers('ab')
// @ts-expect-error -- a number has no properties
expect(rows).toIncludeAllPartialMembers([1])

// Type arguments
expect(rows).toIncludeAllMembers<Row>(rows)
expect(rows).toIncludeAllMembers<Row[]>(rows)
expect(rows).toIncludeSamePartialMembers<Partial<Row>>([{ id: 1 }])
expect(row).toContainEntry<Row>(['id', 1])
expect([rows]).toEqual([expect.toIncludeSameMembers<Row>(rows)])
// @ts-expect-error -- a number is no Row
expect(rows).toIncludeAllMembers<Row>([1])
// @ts-expect-error -- nor here
expect(rows).toIncludeSameMembers<Row>([1])
// @ts-expect-error -- an id is no string
expect(rows).toPartiallyContain<Partial<Row>>({ id: 'a' })
// @ts-expect-error -- a Row has no such key
expect(row).toContainEntry<Row>(['age', 1])

export function helper<Item extends object, Items extends readonly Item[]>(
  item: Item,
  items: Item[],
  list: Items,
) {
  expect(items).toIncludeAllMembers(list)
  expect(items).toIncludeSameMembers(list)
  expect(items).toIncludeAllPartialMembers([item])
  expect(items).toPartiallyContain(item)
  expect(items).toSatisfyAll(typed<(each: Item) => boolean>())
  expect(item).toContainKeys(typed<(keyof Item)[]>())
}
