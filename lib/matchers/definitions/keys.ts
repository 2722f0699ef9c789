import { defineMatchers, type TiedSet } from '../../index.js'
import type { GivenList } from '../machinery/input/argument-types.js'
import { listed } from '../machinery/input/lists.js'
import { needArgument, type Context } from '../machinery/input/needs.js'
import { propertiesOf } from '../machinery/input/properties.js'
import type { Inclusion } from '../machinery/membership/inclusion.js'
import {
  asStored,
  compareKeys,
  isKeyPattern,
  keysInView,
  sameKey,
  type KeyPattern,
} from '../machinery/membership/own-keys.js'
import { doubtOwnProperties } from '../machinery/membership/served.js'
import { includesAll, includesAny, includesOne, includesOnly } from '../machinery/membership/verdicts.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <E>() =>
  defineMatchers({
    /**
     * Passes when the object has `key` as its own, whatever the value. A dot is part of the key, not a path.
     * Like the other key, value and entry matchers, it refuses a Map; give it `Object.fromEntries(map)`.
     *
     * @example
     * expect({ id: undefined }).toContainKey('id')
     */
    toContainKey(object: object, key: keyof E | KeyPattern) {
      needArgument(this, key, isKeyPattern(key), 'a key')
      return includesOne(this, ofKeys(this, object, [key], 'have the key'))
    },

    /**
     * Passes when the object has each of `keys` as its own. It may have others.
     *
     * @example
     * expect({ id: 1, name: 'Ada', age: 36 }).toContainKeys(['name', 'id'])
     */
    toContainKeys(object: object, keys: GivenList<keyof E | KeyPattern>) {
      return includesAll(this, ofKeys(this, object, keys, 'have the keys'))
    },

    /**
     * Passes when the object has `keys` and no other enumerable key, in any order.
     *
     * @example
     * expect({ id: 1, name: 'Ada' }).toContainAllKeys(['name', 'id'])
     * expect({ id: 1, name: 'Ada' }).not.toContainAllKeys(['id'])
     */
    toContainAllKeys(object: object, keys: GivenList<keyof E | KeyPattern>) {
      return includesOnly(this, ofKeys(this, object, keys, 'have exactly the keys', true))
    },

    /**
     * Passes when the object has at least one of `keys` as its own.
     *
     * @example
     * expect({ email: 'ada@example.com' }).toContainAnyKeys(['phone', 'email'])
     */
    toContainAnyKeys(object: object, keys: GivenList<keyof E | KeyPattern>) {
      return includesAny(this, ofKeys(this, object, keys, 'have any of the keys'))
    },
  })

export interface Keys {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<NoInfer<this['typeArgument']>>>
}

export const keys: TiedSet<Keys> = define()

function ofKeys(context: Context, received: object, asked: unknown, claim: string, exact = false): Inclusion {
  const patterns = listed(context, asked, 'keys', isKeyPattern).map(asStored)
  const { keys: members, ...view } = keysInView(propertiesOf(context, received), patterns, exact)
  const show = (key: unknown): string => context.print(key)
  const compared = { members, patterns, relation: sameKey(context) }
  return {
    received,
    claim,
    ...compared,
    ...view,
    show,
    compare: compareKeys,
    doubtMismatch: doubtOwnProperties(context, received, compared, patterns, ([key]) => key),
  }
}
