const each = (...values) => values.map((value) => [value])
const kind = (name, yes, no, first) => ({
  passes: each(...yes),
  fails: each(null, undefined, ...no),
  says: `expected null to be ${name}`,
  saysNot: `expected ${first} not to be ${name}`,
})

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
  toBeDateString: kind(
    'a date string',
    ['2024-02-29', '2024-01-31T23:30:00-05:00', '11/12/21'],
    ['', 'soon', '2023-02-29', '2024-04-31T00:00:00Z', '2024-13-01', 1, new Date(0)],
    '"2024-02-29"',
  ),
  toBeEmptyObject: kind(
    'an empty object',
    [{}, Object.create(null), new (class {})()],
    [[], '', { a: undefined }, { [Symbol()]: 1 }, new Map([[1, 1]]), new Date(0), new Error('a')],
    '{}',
  ),
  toBeExtensible: kind('extensible', [{}, () => {}], [1, Object.preventExtensions({})], '{}'),
  toBeNil: {
    passes: each(null, undefined),
    fails: each(0, '', false, NaN),
    says: 'expected 0 to be null or undefined',
    saysNot: 'expected null not to be null or undefined',
  },
  toBeEmpty: {
    passes: each('', [], {}, new Set(), new Map(), new Uint8Array(0), Object(''), [].values()),
    fails: each(
      [undefined],
      ' ',
      { a: undefined },
      new Map([[1, 1]]),
      [1].values(),
      0,
      new Date(0),
      () => {},
    ),
    says: 'expected [undefined] to be empty',
    saysNot: 'expected "" not to be empty',
    refuses: {
      'a value other than null or undefined': each(null, undefined),
      'an awaited value': each(Promise.resolve([])),
    },
  },
})
