// The ordinary values that calls are made from. `code` is what the compiler sees, and `samples` are what such an
// expression may hold when it runs.

export const PRELUDE = `// @ts-expect-error -- its exports have the compiler's error type
import { untyped } from 'no-such-module'
declare function typed<T>(): T
interface Row { id: number; name: string }
interface Admin extends Row { level: number }
type Brand = string & { brand: true }
enum Colour { Red = 'red' }
class Account { id = 1; name = 'a' }
class Failure extends Error { constructor(readonly code: number, message: string) { super(message) } }
abstract class Abstract extends Error {}
`

const written = (code) => ({ code, samples: [code] })
const typed = (type, ...samples) => ({ code: `typed<${type}>()`, samples })

const ROW = "{ id: 1, name: 'a' }"
const ROWS = `[${ROW}]`
const DATE = 'new Date(5)'
const ACTION = '() => 1'
const PROMISE = 'Promise.resolve(1)'
const OBJECTS = [ROW, ROWS, '[1]', DATE, ACTION, PROMISE, 'jest.fn()']
const ANYTHING = [...OBJECTS, '1', "'a'"]

export const VALUES = {
  // Primitives
  number: typed('number', '5'),
  numberLiteral: written('5'),
  bigint: typed('bigint', '5n'),
  string: typed('string', "'id'"),
  stringLiteral: written("'id'"),
  otherKey: written("'absent'"),
  branded: typed('Brand', "'id'"),
  enumMember: typed('Colour', "'red'"),
  boolean: typed('boolean', 'true'),
  symbol: typed('symbol', 'Symbol()'),
  optionalNumber: typed('number | undefined', '5'),
  nullableString: typed('string | null', "'id'"),
  stringOrNumber: typed('string | number', "'id'", '5'),

  // Objects
  row: typed('Row', ROW),
  rowLiteral: written(ROW),
  partialLiteral: written('{ id: 1 }'),
  unlistedKeyLiteral: written('{ id: 1, extra: true }'),
  asymmetricLiteral: written('{ id: expect.any(Number) }'),
  optionalRow: typed('Row | undefined', ROW),
  partialRow: typed('Partial<Row>', ROW),
  instance: typed('Account', ROW),
  record: typed('Record<string, unknown>', ROW),
  date: typed('Date', DATE),
  nullableDate: typed('Date | null', DATE),
  dateOrString: typed('Date | string', DATE, "'id'"),
  regExp: written('/a/'),
  error: typed('Error', "new Error('a')"),
  map: typed('Map<string, number>', "new Map([['id', 1]])"),
  set: typed('Set<number>', 'new Set([1])'),
  promise: typed('Promise<number>', PROMISE),
  thenable: typed('PromiseLike<number>', PROMISE),

  // Lists
  numbers: typed('number[]', '[1]'),
  numbersLiteral: written('[1, 2]'),
  strings: typed('string[]', "['id']"),
  constantStrings: written("['id', 'name'] as const"),
  emptyLiteral: written('[]'),
  rows: typed('Row[]', ROWS),
  readonlyRows: typed('readonly Row[]', ROWS),
  rowsLiteral: written(ROWS),
  partialsLiteral: written('[{ id: 1 }, { extra: true }]'),
  asymmetricsLiteral: written('[expect.objectContaining({ id: 1 })]'),
  optionalRows: typed('Row[] | undefined', ROWS),
  rowsWithGaps: typed('(Row | undefined)[]', ROWS),
  mixed: typed('(string | number)[]', "['id']", '[1]'),
  unknowns: typed('unknown[]', ROWS, '[1]', "['id']", "[['id', 1]]"),
  rowKeys: typed('(keyof Row)[]', "['id']"),
  bytes: typed('Uint8Array', 'Uint8Array.of(1)'),
  entryLiteral: written("['id', 1]"),
  constantEntry: written("['id', 1] as const"),
  optionalEntry: { code: "['id', typed<number | undefined>()]", samples: ["['id', 1]"] },
  entriesLiteral: written("[['id', 1], ['name', 'a']]"),
  entries: typed('[string, unknown][]', "[['id', 1]]"),

  // Functions
  action: typed('() => void', '() => {}'),
  counter: written(ACTION),
  bigCounter: written('() => 1n'),
  optionalCounter: typed('() => number | undefined', ACTION),
  asyncAction: typed('() => Promise<void>', 'async () => {}'),
  anyFunction: typed('Function', ACTION),
  mock: { code: 'mock()', samples: ['jest.fn()'] },
  inferredPredicate: written('(member) => member !== null'),
  rowPredicate: written('(row: Row) => row !== null'),
  narrowerPredicate: written('(admin: Admin) => admin !== null'),
  numberPredicate: written('(count: number) => count !== 0'),
  constructorPredicate: written('Boolean'),
  guard: written('Array.isArray'),
  errorClass: written('TypeError'),
  ownErrorClass: { code: 'Failure', samples: ['class extends Error {}'] },
  errorFactory: written("() => new Error('a')"),

  // Types that say little. A variable assigned in a callback narrows to null or undefined.
  any: typed('any', ...ANYTHING),
  unknown: typed('unknown', ...ANYTHING),
  untyped: { code: 'untyped', samples: ANYTHING },
  object: typed('object', ...OBJECTS),
  nonNullish: typed('{}', ...ANYTHING),
  iterable: typed('Iterable<Row>', ROWS),
  arrayLike: typed('ArrayLike<number>', '[1]'),
  null: typed('null', ...ANYTHING),
  undefined: typed('undefined', ...ANYTHING),
}

/** The end of a range whose start is one of the values above. */
export const LARGE = written('99')
export const SMALL = written('0')
export const LATE = written('new Date(99)')
export const EARLY = written('new Date(0)')

export const TYPE_ARGUMENTS = ['any', 'unknown', 'number', 'string', 'Row', 'Partial<Row>']
