// The values, and the uses of each matcher on them, by which the releases are compared with the checkout.
import { DATES, SPECIMENS } from './specimens.js'

class Invoice {
  constructor(...lines) {
    Object.assign(this, { pin: 1, lines })
  }
  total() {}
}
class Named extends Invoice {
  toString() {
    return `Invoice ${this.pin}`
  }
  toJSON() {
    return { ...this }
  }
}
class Point {
  constructor(x, y) {
    Object.assign(this, { x, y })
  }
  get length() {
    return Math.hypot(this.x, this.y)
  }
  get mirrored() {
    return new Point(this.y, this.x)
  }
  toString() {
    return `(${this.x}, ${this.y})`
  }
}
class Results {
  constructor(...rows) {
    Object.assign(this, { rows, next: null })
  }
  [Symbol.iterator]() {
    return this.rows.values()
  }
}
class Meter {
  reads = 0
  #secret
  constructor(a, b) {
    Object.assign(this, { a, _b: b })
  }
  get taken() {
    return [Date.now(), Math.random(), this.reads++, this.#secret]
  }
}
class Sealed {
  #pin
  constructor(pin) {
    this.#pin = pin
  }
  get pin() {
    return this.#pin
  }
}

// prettier-ignore
const SCALARS = [
  undefined, null, true, 0, -0, 1, 2.5, NaN, Infinity, 4n, '', 'a', ' A ', '#fff', 'Room 7', '2025-02-30', '2025-07-04', 'July 4, 2025',
  '7/4/2025, 9:30:00 PM GMT+2', '2025-07-04 21:30:00 +0000 UTC', 'Fri, 04 Jul 2025 21:30:00 +0200 (CEST)', 'Jul 4 2025 9:30 PM UTC+5:30',
]

/** Name -> `make(a, b)`, as for the specimens, and `alter` if the value can be changed in place. */
// prettier-ignore
export const VALUES = {
  ...Object.fromEntries(SCALARS.map((value) => [`${typeof value} ${Object.is(value, -0) ? '-0' : value}`, { make: () => value }])),
  'an empty array': { make: () => [], alter: (value) => value.push(1) },
  'an empty object': { make: () => ({}), alter: (value) => (value.a = undefined) },
  'an array': { make: (a, b) => [a, b], alter: (value) => value.reverse() },
  'a sparse array': { make: (a, b) => Object.assign([a], { 3: b }), alter: (value) => value.length++ },
  records: { make: (a, b) => [{ pin: a }, { pin: b }], alter: (value) => value[0].pin++ },
  'an object': { make: (pin, b) => ({ pin, b }), alter: (value) => delete value.b },
  'an object without a prototype': { make: (pin) => Object.assign(Object.create(null), { pin }) },
  'an object that inherits data': { make: (pin) => Object.create({ pin }) },
  'a Set': { make: (a, b) => new Set([a, { b }]), alter: (value) => value.delete(1) },
  'a Set with two alike': { make: (a) => new Set([{ n: 1 }, { n: a }]) },
  'a Map': { make: (a, b) => new Map([[a, b]]), alter: (value) => value.set(1, 0) },
  'a Date': { make: (a) => new Date(a), alter: (value) => value.setTime(9) },
  'an error': { make: (a) => new RangeError(`${a}`), alter: (value) => (value.code = 1) },
  'a pattern': { make: (a) => new RegExp(`${a}`) },
  'a URL': { make: (a) => new URL(`https://example.test/${a}`), alter: (value) => (value.hash = 'a') },
  headers: { make: (a) => new Headers({ pin: a }), alter: (value) => value.set('b', '1') },
  'a Buffer': { make: (a, b) => Buffer.of(a, b), alter: (value) => value[0]++ },
  floats: { make: (a, b) => Float32Array.of(a, b), alter: (value) => value[0]++ },
  'a function': { make: () => Math.max },
  'a promise': { make: (a) => Promise.resolve(a) },
  'a generator': { *make(a, b) { yield* [a, b] } },
  'an instance': { make: (a, b) => new Invoice(a, b), alter: (value) => value.lines.pop() },
  'an instance with an empty list': { make: () => new Invoice() },
  'a model with a text': { make: (a, b) => new Named({ a }, { a: b }), alter: (value) => (value.note = 'paid') },
  'a point': { make: (a, b) => new Point(a + b / 1e4, 0), alter: (value) => value.y++ },
  'a page of results': { make: (a, b) => new Results(a, b), alter: (value) => (value.next = '/2') },
  'an instance whose getter never gives the same': { make: (a, b) => new Meter(a, b), alter: (value) => value._b++ },
  'an instance with only private fields': { make: (a) => new Sealed(a) },
  ...SPECIMENS,
  'an invalid dayjs': { make: () => DATES.dayjs('soon') },
}

const changing = (value, alter = () => {}) => [() => void alter(value), () => value]
const replacing = (value, other) => [() => void (value = other), () => value]

/**
 * Matchers -> label -> their received value and arguments. `x` and `same` are equal, and `y` may differ from them.
 * A matcher that is not named here takes no argument.
 */
// prettier-ignore
export const USES = {
  'toBeArrayOfSize toBeDivisibleBy': { two: (x) => [x, 2] },
  'toBeWithin toBeInRange': { range: (x) => [x, 1, 3] },
  'toStartWith toEndWith toInclude toEqualCaseInsensitive toEqualIgnoringWhitespace': { text: (x) => [x, 'a'] },
  toIncludeMultiple: { text: (x) => [x, ['a']] },
  toIncludeRepeated: { text: (x) => [x, 'a', 1] },
  'toBeAfter toBeBefore toBeAfterOrEqualTo toBeBeforeOrEqualTo': { date: (x) => [x, new Date(1)], other: (x, _, y) => [x, y] },
  toBeBetween: { dates: (x) => [x, new Date(0), new Date(1)] },
  'toSatisfyAll toSatisfyAny': { predicate: (x) => [x, (member) => member === 1] },
  'toBeSorted toHaveUniqueMembers': { itself: (x) => [x], same: (x, same) => [[x, same]], other: (x, _, y) => [[x, y]] },
  'toIncludeAllMembers toIncludeAnyMembers toIncludeSameMembers toIncludeInOrder': {
    itself: (x) => [x, [1, 2]], same: (x, same) => [[x], [same]], other: (x, _, y) => [[x], [y]],
  },
  'toIncludeAllPartialMembers toIncludeSamePartialMembers': {
    present: (x) => [[x], [{ pin: 1 }]], absent: (x) => [[x], [{ pin: 9 }]], same: (x, same) => [[{ x }], [{ x: same }]], other: (x, _, y) => [[{ x }], [{ x: y }]],
  },
  toPartiallyContain: { itself: (x) => [x, { pin: 1 }], same: (x, same) => [[x], same], other: (x, _, y) => [[x], y] },
  toContainKey: { present: (x) => [x, 'pin'], absent: (x) => [x, 'absent'], method: (x) => [x, 'toString'] },
  'toContainKeys toContainAllKeys toContainAnyKeys': { present: (x) => [x, ['pin']], absent: (x) => [x, ['absent']] },
  toContainValue: { present: (x) => [x, 1], absent: (x) => [x, 'absent'], same: (x, same) => [{ x }, same], other: (x, _, y) => [{ x }, y] },
  'toContainValues toContainAllValues toContainAnyValues': { present: (x) => [x, [1]], absent: (x) => [x, ['absent']] },
  toContainEntry: { present: (x) => [x, ['pin', 1]], absent: (x) => [x, ['pin', 9]], same: (x, same) => [{ x }, ['x', same]] },
  'toContainEntries toContainAllEntries toContainAnyEntries': { present: (x) => [x, [['pin', 1]]], absent: (x) => [x, [['absent', 1]]] },
  'toEqualUnordered toBeDeepCloseTo': { same: (x, same) => [[x], [same]], other: (x, _, y) => [[x], [y]], near: (x, _, __, { make }) => [[x], [make(1, 3)]] },
  toEqualIgnoring: { same: (x, same) => [x, same, ['pin']], other: (x, _, y) => [{ x }, { x: y }, ['x.absent']] },
  toChange: {
    untouched: (x) => changing(x), inside: (x) => changing({ x }), altered: (x, _, __, { alter }) => changing(x, alter),
    same: (x, same) => replacing(x, same), other: (x, _, y) => replacing(x, y),
  },
  toChangeBy: { same: (x, same) => [...replacing(x, same), 0] },
  toChangeTo: { same: (x, same) => [...replacing(Symbol(), x), same], other: (x, _, y) => [...replacing(Symbol(), x), y] },
  toThrowWithMessage: { thrown: (x) => [() => { throw x }, RangeError, '1'] },
}
