import { defineMatchers } from '../index.js'
import { includesAll, includesAny, includesOne, includesOnly, type Inclusion } from './pairing/inclusion.js'
import { needArgument, propertiesOf, type Context } from './input/needs.js'
import { asStored, isKeyPattern, keysInView, sameKey, type KeyPattern } from './pairing/own-keys.js'
import { isArray } from './input/recognise.js'

export const keys = defineMatchers({
  /**
   * Passes when the object has `key` as its own, whatever the value. A dot is part of the key, not a path.
   * Like the other key, value and entry matchers, it refuses a Map; give it `Object.fromEntries(map)`.
   *
   * @example
   * expect({ id: undefined }).toContainKey('id')
   */
  toContainKey(object: object, key: KeyPattern) {
    needArgument(this, key, isKeyPattern(key), 'a key')
    return includesOne(this, ofKeys(this, object, [key], 'have the key'))
  },

  /**
   * Passes when the object has each of `keys` as its own. It may have others.
   *
   * @example
   * expect({ id: 1, name: 'Ada', age: 36 }).toContainKeys(['name', 'id'])
   */
  toContainKeys(object: object, keys: readonly KeyPattern[]) {
    return includesAll(this, ofKeys(this, object, keys, 'have the keys'))
  },

  /**
   * Passes when the object has `keys` and no other enumerable key, in any order.
   *
   * @example
   * expect({ id: 1, name: 'Ada' }).toContainAllKeys(['name', 'id'])
   * expect({ id: 1, name: 'Ada' }).not.toContainAllKeys(['id'])
   */
  toContainAllKeys(object: object, keys: readonly KeyPattern[]) {
    return includesOnly(this, ofKeys(this, object, keys, 'have exactly the keys', true))
  },

  /**
   * Passes when the object has at least one of `keys` as its own.
   *
   * @example
   * expect({ email: 'ada@example.com' }).toContainAnyKeys(['phone', 'email'])
   */
  toContainAnyKeys(object: object, keys: readonly KeyPattern[]) {
    return includesAny(this, ofKeys(this, object, keys, 'have any of the keys'))
  },
})

function ofKeys(
  context: Context,
  received: object,
  asked: readonly KeyPattern[],
  claim: string,
  exact = false,
): Inclusion {
  needArgument(context, asked, isArray(asked) && [...asked].every(isKeyPattern), 'an array of keys')
  const patterns = asked.map(asStored)
  const { keys: members, candidates } = keysInView(propertiesOf(context, received), patterns, exact)
  return {
    received,
    members,
    patterns,
    claim,
    relation: sameKey(context),
    candidates,
    show: (position) => context.print(members[position]),
  }
}
