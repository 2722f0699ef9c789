// What needs matchwright/types/bun.
import { exactly } from './exactly.js'
import { expect } from './host.js'

exactly<void>()(expect(Promise.resolve(6)).resolves.toBeDivisibleBy(3))
expect([1]).not.toMeet((list) => list.length === 0)
expect(Promise.resolve(6)).toEqual(expect.resolvesTo.toBeDivisibleBy(3))
// @ts-expect-error -- wrong settled value
expect(Promise.resolve('a')).resolves.toBeDivisibleBy(3)

declare module 'matchwright' {
  interface Assertion<T> {
    toBeWithin(range: [T, T]): void
  }
}
expect(1).toBeWithin(0, 2)
// @ts-expect-error -- the name is Bun's
expect(1).toBeWithin([0, 2])
// @ts-expect-error -- and has no asymmetric form
expect.toBeWithin([0, 2])
