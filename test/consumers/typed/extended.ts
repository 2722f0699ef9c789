// `extend` types its result without help from `Assertion<T>`: these matchers are declared nowhere.
import { defineMatchers, extend } from 'matchwright'
import { exactly } from './exactly.js'
import { expect as base } from './host.js'

const sync = defineMatchers({ toExceed: (received: number, limit: number) => received > limit })
const expect = extend(base, sync, { toArrive: (id: string) => Promise.resolve(id !== '') })

exactly<void>()(expect(2).toExceed(1))
exactly<Promise<void>>()(expect('a').not.toArrive())
exactly<Promise<void>>()(expect(Promise.resolve(2)).resolves.not.toExceed(3))
exactly<Promise<void>>()(expect(Promise.resolve('a')).rejects.toExceed(3))
exactly<void>()(expect(2).not.toEqual(expect.not.toExceed(1)))
expect([2]).toEqual(expect.arrayContaining([expect.toExceed(1)]))
export const inHelper = <V>(later: Promise<V>) => expect(later).resolves.toExceed(1)

const inline = extend(
  base,
  defineMatchers({
    toBeOne: (received: number) => received === 1,
    toBeUnit(received: number) {
      return this.matchers.toBeOne(received)
    },
  }),
)
exactly<void>()(inline(1).toBeUnit())
// @ts-expect-error -- wrong received value, in a set written inline
inline('1').toBeUnit()

// @ts-expect-error -- wrong received value
expect('a').toExceed(1)
// @ts-expect-error -- wrong settled value
void expect(Promise.resolve('a')).resolves.toExceed(1)
// @ts-expect-error -- wrong argument
expect(2).toExceed('1')
// @ts-expect-error -- an async matcher has no asymmetric form
expect.toArrive()
// @ts-expect-error -- the host's own expect is not typed with them
base(2).toExceed(1)

// Extended twice, where the later matcher of a name replaces the earlier. The export must have a declaration.
export const twice = extend(expect, { toArrive: (id: number) => id > 0 })
twice(2).toExceed(1)
twice(2).toArrive()
// @ts-expect-error -- the later one takes a number
twice('a').toArrive()
