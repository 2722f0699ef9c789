// Playwright types each member of a union on its own, so that `never` has no matchers and `undefined` has them all.
import { expect } from './host.js'

declare const maybe: string | undefined

export const unreachable = (nothing: never) => expect(nothing).toBeDivisibleBy(3)
// @ts-expect-error -- no member of the union is a number
expect(maybe).toBeDivisibleBy(3)
