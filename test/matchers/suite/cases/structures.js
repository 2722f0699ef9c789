import { expect } from '../pack.js'

const symbol = Symbol('s')
const failed = (message, id) => Object.assign(new Error(message), { id })
const stamped = (time, id) => Object.assign(new Date(time), { id })

function loop(n) {
  const node = { n }
  return Object.assign(node, { self: node })
}

// prettier-ignore
export const structures = () => ({
  toEqualIgnoring: {
    passes: [
      [{ id: 1, n: 1 }, { n: 1 }, ['id']],
      [Object.freeze({ a: Object.freeze({ id: 1, n: 1 }) }), { a: { id: 2, n: expect.any(Number) } }, ['a.id', 'unknown']],
      [[{ id: 1 }, { id: 2 }], [{}, { id: 3 }], ['*.id']],
      [{ a: [1, 2] }, { a: [0, 2] }, ['a.0']],
      [{ a: new Array(1) }, { a: [1] }, ['a.*']],
      [{ a: { x: { id: 1 } } }, { a: { x: { id: 2 } } }, ['a.*.id']],
      [{ 'a.b': 1, [symbol]: 1, 7: 1 }, {}, ['a.b', symbol, 7]],
      [new Map([['k', { id: 1 }]]), new Map([['k', { id: 2 }]]), ['k.id']],
      [new Set([{ id: 1, n: 1 }]), new Set([{ id: 2, n: 1 }]), ['*.id']],
      [failed('a', 1), failed('a', 2), ['id']],
      [failed('a', 1), failed('b', 1), ['message']],
      [{ a: { id: 1, n: 1 } }, { a: expect.objectContaining({ n: 1 }) }, ['a.id']],
    ],
    fails: [
      [{ id: 1, rows: [{ n: 1 }] }, { rows: [{ n: 2 }] }, ['id']],
      [{ a: { id: 1 } }, { a: { id: 2 } }, ['id']],
      [{ id: 1, idle: 1 }, { idle: 2 }, ['id']],
      [{ a: [{ id: 1 }] }, { a: [{ id: 1 }, { id: 2 }] }, ['a.*.id']],
      [{ a: [1] }, { a: [1, 2] }, ['a.*']],
      [{ a: null }, { a: { id: 1 } }, ['a.id']],
      [new Map([['k', { id: 1, n: 1 }]]), new Map([['k', { id: 2, n: 2 }]]), ['*.id']],
      [failed('a', 1), failed('b', 2), ['id']],
      [stamped(1, 1), stamped(2, 2), ['id']],
      [JSON.parse('{ "id": 1, "__proto__": { "n": 1 } }'), {}, ['id']],
    ],
    says: 'expected { rows: [{ n: 1 }] } to equal { rows: [{ n: 2 }] }, ignoring ["id"]\n\nDifferences:\n  rows[0].n: 1 should be 2',
    saysNot: 'expected { n: 1 } not to equal { n: 1 }, ignoring ["id"]',
    refuses: { 'an object': [[undefined, {}, []], ['a', {}, []]], 'an awaited value': [[Promise.resolve({}), {}, []]] },
    refusesArgument: { 'an object to compare with': [[{}, null, []]], 'an array of keys or dotted paths': [[{}, {}, 'id'], [{}, {}, [['a']]], [{}, {}]] },
  },
  toBeDeepCloseTo: {
    passes: [
      [[0.304], [0.3]], [0.1 + 0.2, 0.3, 10], [[Infinity, NaN, -0], [Infinity, NaN, 0]], [14, 10, -1], [loop(1.001), loop(1)],
      [{ a: Float32Array.of(0.101), b: 'x' }, { a: Float32Array.of(0.1), b: expect.any(String) }],
      [new Map([['k', [1.001]]]), new Map([['k', [1]]])], [new Set([2, 1.001]), new Set([1, 2])],
    ],
    fails: [
      [{ a: [1.001, 2.1], b: new Map([['k', 1]]) }, { a: [1, 2], b: new Map([['k', 2]]) }], [[0.306], [0.3]], [[0.304], [0.3], 3],
      [[NaN], [1]], [[Infinity], [-Infinity]], [[1], [1, 2]], [{ a: 1, b: 1 }, { a: 1 }], [['1'], [1]], [loop(1.1), loop(1)],
      [Float32Array.of(1), Float64Array.of(1)], [Float32Array.of(1), Float32Array.of(1, 1)], [Float32Array.of(1.1), Float32Array.of(1)],
      [[new Date(1)], [new Date(2)], -3], [[new Set([1])], [new Set([2])]], [new Set([1]), new Set([1, 2])],
    ],
    says: 'expected { a: [1.001, 2.1], b: Map { "k" => 1 } } to be close to { a: [1, 2], b: Map { "k" => 2 } }, to 2 digits\n\n' +
      'Differences:\n  a[1]: 2.1 should be 2\n  b.get("k"): 1 should be 2',
    saysNot: 'expected [0.304] not to be close to [0.3], to 2 digits',
    refuses: { 'a number or an object': [['1', 1], [undefined, {}]], 'an awaited value': [[Promise.resolve(1), 1]] },
    refusesArgument: { 'a number or an object to compare with': [[1]], 'a finite number of digits': [[1, 1, NaN], [1, 1, '2']] },
  },
})
