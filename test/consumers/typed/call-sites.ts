// The same on every host. Each wrong use is marked, so the file compiles only if all of them are rejected.
import { exactly } from './exactly.js'
import { expect } from './host.js'
import { matchers, more, tied, type User } from './matchers.js'

expect.extend(matchers)
expect.extend(more)
expect.extend(tied())

declare const user: User
declare const mystery: unknown
declare const maybe: string | undefined
declare const either: string | number
declare const maybeUser: User | undefined

// Arguments
exactly<void>()(expect(6).toBeDivisibleBy(3))
expect(6).not.toBeDivisibleBy(4)
expect('a').toBePadded(1)
expect('a').toBePadded(1, ' ')
expect('a b').toMention()
expect('a b').toMention('a', 'b')
expect(null).toBeAnything()
expect(2024).toBeLeapish()
expect(2).toBeEvenToo()
expect([user]).toListName('a')
expect(1).toAssertAndPass()
// @ts-expect-error -- wrong type
expect(6).toBeDivisibleBy('3')
// @ts-expect-error -- missing
expect(6).not.toBeDivisibleBy()
// @ts-expect-error -- one too many
expect(6).toBeDivisibleBy(3, 4)
// @ts-expect-error -- wrong optional
expect('a').toBePadded(1, 0)
// @ts-expect-error -- wrong rest
expect('a').toMention('a', 1)
// @ts-expect-error -- misspelled
expect(6).toBeDivisableBy(3)

// Unusual lists of parameters
expect('a').toBeSized()
expect('a').toBeSized(1, 2)
expect(undefined).toBeBlank('')
expect(3).toLead(1, 2)
// @ts-expect-error -- neither none nor two
expect('a').toBeSized(1)
// @ts-expect-error -- an optional received value is still checked
expect(1).toBeBlank()
// @ts-expect-error -- and so is the first of a rest parameter
expect('3').toLead(1, 2)

// The received value
expect(mystery).toBeDivisibleBy(3)
expect(JSON.parse('6')).toBeDivisibleBy(3)
expect(maybe).toMention('a')
expect(either).toMention('a')
expect(maybeUser).toResemble({ role: 'admin' })
expect(maybeUser).toBeLike({ role: 'admin' })
expect({ name: 'a', role: 'admin', tags: [], extra: 1 }).toBeAdmin()
expect([0, 0]).toBeOrigin()
expect({ kind: 'ok', body: null }).toBeOk()
// @ts-expect-error -- an unknown property beside a wrong one
expect({ kind: 1, body: null }).toBeOk()
// @ts-expect-error -- a string is no number
expect('a').toBeDivisibleBy(3)
// @ts-expect-error -- a literal that was not widened, and is none of the roles
expect({ ...user, role: 'root' as const }).toBeAdmin()
// @ts-expect-error -- keys are missing
expect({ name: 'a' }).toBeAdmin()
// @ts-expect-error -- .resolves is missing
expect(Promise.resolve(6)).toBeDivisibleBy(3)

export function inGenericHelper<N extends number, V>(n: N, value: V) {
  expect(n).toBeDivisibleBy(3)
  expect(value).toBeAnything()
  // @ts-expect-error -- arguments are still checked
  expect(n).toBeDivisibleBy('3')
}

export function inGenericHelperToo<U extends User>(someone: U) {
  expect(someone).toOwn('name')
  expect(someone).toBeLike({ name: someone.name })
}

export async function withTiedArguments<U extends User, V>(someone: U, later: Promise<V>) {
  expect(someone).toResemble({ role: 'admin' })
  expect(someone).toMeet((value: User) => value.name === 'a')
  await expect(later).resolves.toBeDivisibleBy(3)
}

// Overloads
expect(1).toBeAround(1)
expect(new Date()).toBeAround(new Date(), 'day')
// @ts-expect-error -- the overload for dates, on a number
expect(1).toBeAround(new Date(), 'day')

// A generic definition
expect(user).toBeLike({ role: 'admin', tags: ['a'] })
expect(user).toOwn('name')
expect(mystery).toOwn('name')
void expect(Promise.resolve(user)).resolves.toOwn('name')
// @ts-expect-error -- not a role
expect(user).toBeLike({ role: 'root' })
// @ts-expect-error -- not a key
expect(user).toOwn('age')
// @ts-expect-error -- an argument that is not tied
expect(user).toOwn('name', 'deep')
// @ts-expect-error -- outside the constraint
expect(1).toBeLike({})

// A generic set
expect(user).toResemble({ role: 'admin' })
expect(user).toFulfil((value) => (exactly<User>()(value), true))
expect(mystery).toResemble({ role: 1 })
void expect(Promise.resolve(user)).resolves.toFulfil((value) => value.name === 'a')
void expect(Promise.resolve(user)).rejects.toResemble({ code: 404 })
// @ts-expect-error -- an unknown key beside a known one
expect(user).toResemble({ role: 'admin', age: 1 })

// A tied set
expect(user).toMeet((value) => (exactly<User>()(value), true))
expect(user).toLiveUpTo((value) => (exactly<User>()(value), true))
expect(mystery).toMeet((value: number) => value > 0)
expect(Map).toBeNewable()
// @ts-expect-error -- a User is no string
expect(user).toMeet((value: string) => value === '')
// @ts-expect-error -- a number is no class
expect(1).toBeNewable()

// Members written by hand
expect(user).toHaveField('role', 'admin')
expect('a-b').toBeSlug('-')
expect(1).toComeFromCommonJs(1)
expect(1).toComeFromEsm(1)
// @ts-expect-error -- the value belongs to another key
expect(user).toHaveField('name', ['a'])
// @ts-expect-error -- a number is no string
expect(1).toBeSlug()

// Promises
exactly<void | Promise<void>>()(expect('a').toBeCached())
exactly<Promise<void>>()(expect('a').toBeStored())
exactly<Promise<void>>()(expect('a').not.toBeStored('users'))
exactly<Promise<void>>()(expect(Promise.resolve('a')).resolves.toBeStored())
// @ts-expect-error -- arguments are checked under .resolves
void expect(Promise.resolve(6)).resolves.toBeDivisibleBy('3')

// The built-ins
exactly<void>()(expect(1).toBe(1))
// @ts-expect-error -- still checked
expect('a').toHaveLength('1')
