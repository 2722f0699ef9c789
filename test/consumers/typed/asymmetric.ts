// Playwright has these only on what `extend` returns.
import { exactly } from './exactly.js'
import { expect } from './host.js'
import type { User } from './matchers.js'

declare const user: User

expect({ n: 6 }).toEqual({ n: expect.toBeDivisibleBy(3) })
expect({ n: 6 }).toEqual({ n: expect.not.toBeDivisibleBy(4) })
expect.toBeSized(1, 2)
expect.toBeAround(1)
expect.toBeAround(new Date(), 'day')
expect.toOwn('name')
expect.not.toGiveUp()
// @ts-expect-error -- wrong argument
expect.toBeDivisibleBy('3')
// @ts-expect-error -- an async matcher has no asymmetric form
expect.toBeStored()
// @ts-expect-error -- nor a negated one
expect.not.toBeStored()

// Type arguments
expect([[user]]).toEqual([expect.toStock<User>([user]), expect.not.toStock<number>([1])])
expect.toPlease<User>((value) => (exactly<User>()(value), true))
expect.toCarry<string>('a')
expect.toAgree((n: number) => n > 0)
expect.toAgree<User>((value) => value.name === 'a')
expect.toFeature<User>(user)
// @ts-expect-error -- a number is no User
expect.toStock<User>([1])
