const each = (...values) => values.map((value) => [value])
const kind = (name, yes, no, first) => ({
  passes: each(...yes),
  fails: each(null, undefined, ...no),
  says: `expected null to be ${name}`,
  saysNot: `expected ${first} not to be ${name}`,
})

class Stack {
  #items = [1]
  pop = () => this.#items.pop()
}
class Pile {
  _items = []
  peek() {}
}
class Queue {
  capacity = 10
  items = []
  add() {}
}
class Counted {
  name = 'jobs'
  get size() {
    return 0
  }
}
class User {
  name = 'Ada'
  roles = []
  greet() {}
}

const outOfSight = () =>
  each(new Response(''), new WeakMap(), new ReadableStream(), new Pile(), { then() {} })
/** These have keys, which do not say whether they hold anything. */
const containers = () => [new Stack(), new Queue(), new Counted()]

// prettier-ignore
const DATES = [
  '2024-02-29', '2024-01-31T23:30:00-05:00', '2024-02', '20240229T120000Z', '2024-02-29 12:00:00.123+01', '2024/2/9',
  '11/12/21', '3/1/2024, 8:00:00 AM', '03.01.2024', 'March 1, 2024', 'Sept 3 2024', 'March 2024', '01-Mar-24',
  'Thu, 29 Feb 2024 08:00:00 GMT', 'Thursday, February 29, 2024', 'Thu Feb 29 08:00:00 2024', 'Mar 1 2024 UTC',
  'Thu Feb 29 2024 08:00:00 GMT+0100 (Central European Standard Time)', new Date(0).toString(),
  '7/4/2025, 9:30:00 PM GMT+5:30', 'Jul 4, 2025, 9:30 PM UTC-3', '2025-07-04 21:30:00.5 +0200 CEST', '2025-07-04 21:30:00 +0000 UTC',
  '2025-07-04 21:30:00.000001 -0300 -03 m=+0.000120', 'Fri Jul 04 21:30:00 +0200 2025',
]
// prettier-ignore
const NO_DATES = [
  '', 'soon', '2023-02-29', '2024-04-31T00:00:00Z', '2024-13-01', '2024-02-29T25:00', 'February 30, 2024', '02/30/2024', 1, new Date(0),
  'Room 7', '7', '2024', '20240229', '-1', '1.5', '1.2.3', '1.2.10', '1/2', '10 20', '1 2 34', 'May 5', 'Marketing 12 2024',
  'invoice-2024-02-29', 'due March 1, 2024', '2024-02-29 (draft)', 'item 1, 2024', '2025-02-30 21:30:00 +0200 CEST', '21:30:00 +0200 CEST', '12:30',
]

export const kinds = () => ({
  toBeArray: kind('an array', [[], [1]], ['a', new Uint8Array(1), { length: 0 }], '[]'),
  toBeBigInt: kind('a bigint', [0n], [0, '0'], '0n'),
  toBeBoolean: kind('a boolean', [false, Object(true)], [0, 'true'], 'false'),
  toBeDate: kind('a date', [new Date(0)], [0, '2020-01-01', new Date(NaN)], '1970-01-01T00:00:00.000Z'),
  toBeValidDate: kind(
    'a valid date',
    [new Date(0)],
    [0, new Date(NaN), Date.prototype],
    '1970-01-01T00:00:00.000Z',
  ),
  toBeFunction: kind('a function', [Math.max, class {}, async () => {}], [{}], '[Function max]'),
  toBeNumber: kind('a number', [0, NaN, Infinity], ['1', 1n, Object(1)], '0'),
  toBeObject: kind('an object', [{}, Object.create(null), new Map()], [[], () => {}, 'a'], '{}'),
  toBeString: kind('a string', ['', Object('a')], [1, ['a']], '""'),
  toBeSymbol: kind('a symbol', [Symbol('a')], ['a'], 'Symbol(a)'),
  toBeTrue: kind('true', [true], [1, false, Object(true)], 'true'),
  toBeFalse: kind('false', [false], [0, true, ''], 'false'),
  toBeFinite: kind('a finite number', [1.5, 10n ** 400n], [NaN, Infinity, '1'], '1.5'),
  toBeInteger: kind('an integer', [-1, 1e300, 1n], ['1', 1.5, NaN, Infinity, [1], true], '-1'),
  toBeHexadecimal: kind(
    'a hexadecimal colour, #rgb or #rrggbb',
    ['#ffffff', '#ffffff', '#A0c'],
    ['fff', '#ffff', '#ggg', '#fff\n', ' #fff', ['#fff']],
    '"#ffffff"',
  ),
  toBeDateString: kind('a date string', DATES, NO_DATES, '"2024-02-29"'),
  toBeEmptyObject: {
    ...kind(
      'an empty object',
      [{}, Object.create(null), new (class {})()],
      [
        [],
        '',
        { a: undefined },
        { [Symbol()]: 1 },
        new Map([[1, 1]]),
        new Date(0),
        new Error('a'),
        new User(),
        ...containers(),
      ],
      '{}',
    ),
    refuses: {
      'an awaited value': each(Promise.resolve({})),
      'an object whose contents are its properties': [...outOfSight(), [new Headers()]],
    },
  },
  toBeExtensible: {
    passes: each({}, () => {}),
    fails: each(Object.preventExtensions({}), Object.freeze([])),
    says: 'expected {} to be extensible',
    saysNot: 'expected {} not to be extensible',
    refuses: { 'an object': each(undefined, null, 1), 'an awaited value': each(Promise.resolve({})) },
  },
  toBeNil: {
    passes: each(null, undefined),
    fails: each(0, '', false, NaN),
    says: 'expected 0 to be null or undefined',
    saysNot: 'expected null not to be null or undefined',
  },
  toBeEmpty: {
    passes: each(
      '',
      [],
      {},
      new Set(),
      new Map(),
      new Uint8Array(0),
      Object(''),
      [].values(),
      new Headers(),
      new Blob([]),
      new ArrayBuffer(0),
    ),
    fails: each(
      [undefined],
      ' ',
      { a: undefined },
      new Map([[1, 1]]),
      [1].values(),
      0,
      new Date(0),
      new Blob(['a']),
      new ArrayBuffer(1),
      new User(),
    ),
    says: 'expected [undefined] to be empty',
    saysNot: 'expected "" not to be empty',
    refuses: {
      'a value other than null or undefined': each(null, undefined),
      'an awaited value': each(Promise.resolve([])),
      'a value whose content it can see': [...outOfSight(), ...each(...containers()), [() => []]],
    },
  },
})
