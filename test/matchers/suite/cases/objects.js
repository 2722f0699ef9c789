import { expect } from '../pack.js'

class Registry {
  items = [1]
  has(item) {
    return this.items.includes(item)
  }
  [Symbol.iterator]() {
    return this.items.values()
  }
}

class Derived {
  get a() {
    return 1
  }
}

class Settings {
  #values = { a: 1 }
  toJSON() {
    return { ...this.#values }
  }
}

class Lookup {
  #map = new Map([['a', 1]])
  has(key) {
    return this.#map.has(key)
  }
  get(key) {
    return this.#map.get(key)
  }
  [Symbol.iterator]() {
    return this.#map.entries()
  }
}

const symbol = Symbol('s')
const inheriting = Object.create({ a: 1 })
const needsObject = (...args) => ({
  'own properties ("a" is a getter of the class; expect.objectContaining reads those)': [
    [new Derived(), ...args],
  ],
  'own properties ("a" comes from its prototype, its get() or its toJSON(); give the matcher a plain copy)': [
    inheriting,
    new Settings(),
    new Lookup(),
    { toJSON: () => ({ a: 1 }) },
  ].map((value) => [value, ...args]),
  'an object': ['a', null, undefined].map((value) => [value, ...args]),
  'an awaited value': [[Promise.resolve({ a: 1 }), ...args]],
  'an object whose contents are its properties': [
    new URLSearchParams('a=1'),
    new WeakMap(),
    new Registry(),
    [1].values(),
    new Date(1),
    new URL('https://example.com'),
  ].map((value) => [value, ...args]),
  'an object other than a Map or a Set': [new Map([['a', 1]]), new Set([1])].map((value) => [value, ...args]),
})
// prettier-ignore
const ofKeys = { refuses: needsObject(['a']), refusesArgument: { 'an array or another iterable of keys': [[{ a: 1 }, 'a'], [{ undefined: 1 }, [undefined]]] } }
const ofValues = {
  refuses: needsObject([1]),
  refusesArgument: { 'an array or another iterable of values': [[{ a: 'b' }, 'b']] },
}
// prettier-ignore
const ofEntries = {
  refuses: needsObject([['a', 1]]),
  refusesArgument: { 'an array or another iterable of [key, value] pairs': [[{ a: 1 }, ['a', 1]], [{ a: 1 }, { a: 1 }], [{ a: undefined }, [['a']]]] },
}

// prettier-ignore
export const objects = () => ({
  toBeFrozen: {
    passes: [[Object.freeze({ a: 1 })]], fails: [[Object.seal({ a: 1 })]], refuses: { 'an object': [[1], [undefined]], 'an awaited value': [[Promise.resolve()]] },
    says: 'expected { a: 1 } to be frozen', saysNot: 'expected { a: 1 } not to be frozen',
  },
  toBeSealed: {
    passes: [[Object.seal({ a: 1 })]], fails: [[Object.preventExtensions({ a: 1 })]], refuses: { 'an object': [[1], [null]], 'an awaited value': [[Promise.resolve()]] },
    says: 'expected { a: 1 } to be sealed', saysNot: 'expected { a: 1 } not to be sealed',
  },

  toContainKey: {
    passes: [
      [{ a: undefined }, 'a'], [['x'], 0], [{ [symbol]: 1 }, symbol], [new Error('a'), 'message'],
      [Object.assign(Object.create(null), { a: 1 }), 'a'], [{ ab: 1 }, expect.stringContaining('b')], [new Registry(), 'items'],
    ],
    fails: [[{ a: 1 }, 'b'], [new Derived(), 'b'], [{}, 'toString'], [{ a: { b: 1 } }, 'a.b']],
    says: 'expected { a: 1 } to have the key "b"', saysNot: 'expected { a: undefined } not to have the key "a"\n\nFound:\n  "a"',
    refuses: needsObject('a'), refusesArgument: { 'a key': [[{ a: 1 }, ['a']], [{}]] },
  },
  toContainKeys: {
    passes: [[{ a: 1, b: 1 }, ['b']], [{ a: 1 }, ['a', 'a']], [{ 1: 1, a: 1 }, [expect.any(String), 1]]],
    fails: [[{ a: 1 }, ['a', 'b']], [{ a: 1 }, ['a', expect.any(String)]]],
    says: 'expected { a: 1 } to have the keys ["a", "b"]\n\nMissing:\n  "b"', saysNot: 'expected { a: 1, b: 1 } not to have the keys ["b"]',
    ...ofKeys,
  },
  toContainAllKeys: {
    passes: [[{ a: 1, b: 1 }, ['b', 'a']], [{ 1: 1, [symbol]: 1 }, [symbol, 1]], [{}, []]],
    fails: [[{ a: 1, b: 1 }, ['a', 'c']], [{ a: 1, b: 1 }, ['a', 'a']], [{ a: 1, [symbol]: 1 }, ['a']]],
    says: 'expected { a: 1, b: 1 } to have exactly the keys ["a", "c"]\n\nMissing:\n  "c"\n\nExtra:\n  "b"',
    saysNot: 'expected { a: 1, b: 1 } not to have exactly the keys ["b", "a"]',
    ...ofKeys,
  },
  toContainAnyKeys: {
    passes: [[{ a: 1 }, ['b', 'a']]], fails: [[{ a: 1 }, ['b', 'c']], [{ a: 1 }, []], [new Derived(), ['b']]],
    says: 'expected { a: 1 } to have any of the keys ["b", "c"]',
    saysNot: 'expected { a: 1 } not to have any of the keys ["b", "a"]\n\nFound:\n  "a"',
    ...ofKeys,
  },

  toContainValue: {
    passes: [[{ a: [1] }, [1]], [{ a: undefined }, undefined], [{ [symbol]: 1 }, 1]],
    fails: [[{ a: [1] }, 1], [{}, undefined], [new Derived(), 2], [{ a: new Set([1]) }, new Set([2])]],
    says: 'expected { a: [1] } to have the value 1', saysNot: 'expected { a: [1] } not to have the value [1]\n\nFound:\n  ["a"] [1]',
    refuses: needsObject(1),
  },
  toContainValues: {
    passes: [[{ a: 1, b: 2 }, [2]]], fails: [[{ a: 1, b: 2 }, [1, 1]]],
    says: 'expected { a: 1, b: 2 } to have the values [1, 1]\n\nMissing:\n  1', saysNot: 'expected { a: 1, b: 2 } not to have the values [2]',
    ...ofValues,
  },
  toContainAllValues: {
    passes: [[{ a: 1, b: 2 }, [2, 1]], [{ a: 1, b: 2 }, [expect.any(Number), 1]]], fails: [[{ a: 1, b: 1 }, [1, 2]], [{ a: 1, b: 1 }, [1]]],
    says: 'expected { a: 1, b: 1 } to have exactly the values [1, 2]\n\nMissing:\n  2\n\nExtra:\n  ["b"] 1',
    saysNot: 'expected { a: 1, b: 2 } not to have exactly the values [2, 1]',
    ...ofValues,
  },
  toContainAnyValues: {
    passes: [[{ a: 1 }, [2, 1]]], fails: [[{ a: 1 }, [2, 'a']], [{ a: 1 }, []]],
    says: 'expected { a: 1 } to have any of the values [2, "a"]',
    saysNot: 'expected { a: 1 } not to have any of the values [2, 1]\n\nFound:\n  ["a"] 1',
    ...ofValues,
  },

  toContainEntry: {
    passes: [[{ a: 1 }, ['a', 1]], [['x'], [0, 'x']], [new Error('a'), ['message', 'a']], [{ a: 1 }, [expect.any(String), 1]]],
    fails: [[{ a: 1, b: 2 }, ['a', 2]], [{}, ['a', undefined]], [new Derived(), ['a', 2]], [{ a: new Set([1]) }, ['a', new Set([2])]]],
    says: 'expected { a: 1, b: 2 } to have the entry ["a", 2]\n\nNearest:\n  a: 1 should be 2',
    saysNot: 'expected { a: 1 } not to have the entry ["a", 1]\n\nFound:\n  ["a", 1]',
    refuses: needsObject(['a', 1]), refusesArgument: { 'a [key, value] pair': [[{ a: undefined }, ['a']], [{ a: 1 }, 'a']] },
  },
  toContainEntries: {
    passes: [[{ a: 1, b: 2 }, [['b', 2]]], [{ a: 1 }, [['a', 1], ['a', expect.any(Number)]]]], fails: [[{ a: 1, b: 2 }, [['a', 1], ['b', 1]]]],
    says: 'expected { a: 1, b: 2 } to have the entries [["a", 1], ["b", 1]]\n\nMissing, and how the nearest differs:\n  ["b", 1]\n    b: 2 should be 1',
    saysNot: 'expected { a: 1, b: 2 } not to have the entries [["b", 2]]',
    ...ofEntries,
  },
  toContainAllEntries: {
    passes: [[{ a: 1, b: 2 }, [['b', 2], ['a', 1]]]], fails: [[{ a: 1, b: 1 }, [['a', 1], ['a', 1]]], [{ a: 1, b: 1 }, [['a', 1]]]],
    says: 'expected { a: 1, b: 1 } to have exactly the entries [["a", 1], ["a", 1]]\n\nMissing:\n  ["a", 1]\n\nExtra:\n  ["b", 1]',
    saysNot: 'expected { a: 1, b: 2 } not to have exactly the entries [["b", 2], ["a", 1]]',
    ...ofEntries,
  },
  toContainAnyEntries: {
    passes: [[{ a: 1 }, [['a', 2], ['a', 1]]]], fails: [[{ a: 1, b: 2 }, [['a', 2], ['b', 1]]], [{ a: 1 }, []]],
    says: 'expected { a: 1, b: 2 } to have any of the entries [["a", 2], ["b", 1]]\n\nNearest:\n  ["a", 2]\n    a: 1 should be 2\n  ["b", 1]\n    b: 2 should be 1',
    saysNot: 'expected { a: 1 } not to have any of the entries [["a", 2], ["a", 1]]\n\nFound:\n  ["a", 1]',
    ...ofEntries,
  },
})
