import { defineMatchers, extend, type MatchersOf, type TiedSet } from 'matchwright'
import { exactly } from './exactly.js'
import { expect } from './host.js'
import type { User } from './matchers.js'

const define = <Item, Subject>() =>
  defineMatchers({
    toStock: (list: readonly unknown[], items: readonly Item[]) => items.every((item) => list.includes(item)),
    toPlease: (value: unknown, check: (value: Subject) => boolean) => check(value as Subject),
  })

type NamedOr<Named, T> = unknown extends Named ? T & Named : Named

interface Family {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<
    typeof define<NoInfer<this['typeArgument']>, NamedOr<this['typeArgument'], this['received']>>
  >
}

const named: TiedSet<Family> = define()
const hopeless = defineMatchers({ toGiveUp: (): { pass: false } => ({ pass: false }) })
export const generic = defineMatchers({
  toFeature: <Item>(list: readonly Item[], item: Item) => list.includes(item),
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof named & typeof hopeless & typeof generic, T> {
    toCarry<Item>(item: Item): void
    toAgree<Item>(check: (item: Item) => boolean): void
  }
}

declare const user: User
declare const maybeUser: User | undefined
declare const mystery: unknown

exactly<void>()(expect([user]).toStock<User>([user]))
expect([user]).not.toStock([1, 'a'])
expect(mystery).toPlease<User>((value) => (exactly<User>()(value), true))
expect(user).toPlease((value) => (exactly<User>()(value), true))
expect(maybeUser).toPlease((value: User) => value.name === 'a')
void expect(Promise.resolve(1)).resolves.toPlease((value) => value > 0)
// @ts-expect-error -- a number is no User
expect([user]).toStock<User>([1])
// @ts-expect-error -- the received value is still checked
expect(1).toStock<number>([1])
// @ts-expect-error -- a definition that is not generic takes no type argument
expect(6).toBeDivisibleBy<number>(3)

// A generic definition
expect([user]).toFeature<User>(user)
// @ts-expect-error -- without a type argument, the argument is checked against the received value
expect([user]).toFeature(1)

// A member written by hand
expect(user).toCarry<string>('a')
// @ts-expect-error -- a number is no string
expect(user).toCarry<string>(1)

// A call that cannot return
export const giveUp = (): never => expect(1).toGiveUp()
// @ts-expect-error -- any other call does
export const goOn = (): never => expect(6).toBeDivisibleBy(3)

const extended = extend(expect, { toShelve: named.toStock, toDespair: hopeless.toGiveUp })
extended([user]).toShelve<User>([user])
exactly<Promise<void>>()(extended(Promise.resolve([user])).resolves.toShelve<User>([user]))
extended.not.toShelve<User>([user])
export const despair = (): never => extended(1).toDespair()
// @ts-expect-error -- a number is no User
extended([user]).toShelve<User>([1])
// @ts-expect-error -- nor under .resolves
void extended(Promise.resolve([user])).resolves.toShelve<User>([1])
// @ts-expect-error -- nor in asymmetric form
extended.toShelve<User>([1])
