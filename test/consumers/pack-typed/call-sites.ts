// The same however the pack is registered. Each wrong use is marked, so this compiles only if all are rejected.
import { exactly } from './exactly.js'
import { expect } from './host.js'

interface User {
  id: number
  name: string
  nick?: string
}
declare const user: User
declare const users: readonly User[]
declare const maybeUsers: User[] | undefined
declare const maybeText: string | undefined
declare const mystery: unknown

// The received value
exactly<void>()(expect('a').toStartWith('a'))
expect(maybeText).not.toEndWith('a')
expect(mystery).toBeAfter(new Date())
expect(mystery).toContainKey('id')
expect(users).toIncludeSameMembers(users)
expect([1, 'a'] as const).toIncludeAllMembers([expect.any(Number)])
expect(new Float32Array(2)).toBeInRange(0, 1)
expect(1n).toBeDivisibleBy(1)
expect(new Set([1])).toIncludeAllMembers([1])
expect(users).toIncludeInOrder(new Set([user, expect.anything()]))
expect({ users }).not.toEqualUnordered({ users: [expect.anything()] })
expect(Date.now()).toBeAfter('2024-01-01')
// @ts-expect-error -- a number is no string
expect(5).not.toStartWith('a')
// @ts-expect-error -- a string is no array
expect('ab').toIncludeSameMembers(['a', 'b'])
// @ts-expect-error -- a User has no members
expect(user).toIncludeInOrder([1])
// @ts-expect-error -- the members come as one list
expect([1, 2]).toIncludeInOrder(1, 2)
// @ts-expect-error -- nothing to compare with
expect(users).toEqualUnordered()
// @ts-expect-error -- a string is no object
expect('ab').toContainKey('length')
// @ts-expect-error -- a User is no date
expect(user).toBeAfter(new Date())
// @ts-expect-error -- strings have no range
expect(['a']).toBeInRange(0, 1)
// @ts-expect-error -- misspelled
expect('a').toStartWiht('a')

// Callbacks and keys follow the received type
expect([1]).toSatisfyAll((n, at) => (exactly<number>()(n), n > at))
expect(maybeUsers).toSatisfyAny((member) => (exactly<User>()(member), true))
expect(new Uint8Array(1)).toSatisfyAll((n) => (exactly<number>()(n), true))
expect(mystery).toSatisfyAll((n: number) => n > 0)
expect(mystery).toSatisfyAll((n) => n > 0)
expect(users).toBeSorted({ by: 'name', descending: true })
expect(users).toBeSorted({ by: (member) => member.name.length })
expect(users).toBeSorted({ compare: (a, b) => a.id - b.id })
expect(users).toHaveUniqueMembers((member) => member.id)
expect(user).toEqualIgnoring({ name: expect.any(String) }, ['id', 'unlisted', 'rows.*.id'])
expect(user).not.toContainKeys(['password', expect.stringMatching(/^_/)])
// @ts-expect-error -- the members are numbers
expect([1]).toSatisfyAll((text: string) => text === '')
// @ts-expect-error -- not a property of a User
expect(users).toHaveUniqueMembers((member) => member.age)
// @ts-expect-error -- a comparator returns a number
expect(users).toBeSorted({ compare: (a, b) => a.id > b.id })
// @ts-expect-error -- one or the other
expect(users).toBeSorted({ by: 'id', compare: () => 0 })
// @ts-expect-error -- a string is no array
expect('ab').toBeSorted()

export function inGenericHelper<Item, Row extends User>(
  items: Item[],
  row: Row,
  check: (item: Item) => boolean,
) {
  expect(items).toIncludeSameMembers(items)
  expect(items).toSatisfyAll(check)
  expect(items).toHaveUniqueMembers()
  expect(row).toContainKey('id')
  expect(row).toEqualIgnoring(row, ['id'])
  // @ts-expect-error -- arguments are still checked
  expect(items).toIncludeSameMembers('items')
}

// A type argument, as jest-extended takes it
expect(users).toIncludeSameMembers<User>([user])
expect(user).toContainKey<User>('id')
expect([users]).toEqual([expect.toIncludeAllMembers<User>([user])])
// @ts-expect-error -- a number is no User
expect(users).toIncludeSameMembers<User>([1])

// Promises
exactly<Promise<void>>()(expect(Promise.resolve(1)).toResolve())
exactly<Promise<void>>()(expect(Promise.resolve([1])).resolves.toSatisfyAll((n) => n > 0))
exactly<Promise<void>>()(expect(Promise.resolve(1)).rejects.toThrowWithMessage(TypeError, /id/))
// @ts-expect-error -- not a promise
void expect(1).toResolve()
// @ts-expect-error -- .resolves is missing
expect(Promise.resolve('a')).toStartWith('a')

// Asymmetric forms
expect(user).toEqual({ id: expect.toBePositive(), name: expect.not.toStartWith('_') })
expect([[1]]).toEqual([expect.toSatisfyAll((n) => n > 0)])
// @ts-expect-error -- wrong argument
expect.toStartWith(/a/)
// @ts-expect-error -- an async matcher has no asymmetric form
expect.not.toResolve()
