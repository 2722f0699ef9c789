// Failures on real libraries' values, whose output is kept in test/matrix/__snapshots__/gallery-libraries.txt.
import Big from 'big.js'
import { List, Map } from 'immutable'
import { expect, test } from 'vitest'
import 'matchwright/vitest'
import { account, DATES, SPECIMENS } from './specimens.js'

const make = (name, ...digits) => SPECIMENS[name].make(...digits)

test('a price with the same digits', () => {
  expect([{ sku: 'tea', price: new Big('12.50') }]).toEqualUnordered([
    { sku: 'tea', price: new Big('21.50') },
  ])
})

test('a decimal where a number is needed', () => expect(make('decimal.js', 1, 2)).toBePositive())

test('dates of two libraries', () => {
  expect(DATES.Luxon('2025-03-10T00:00:00Z')).toBeAfter(DATES.dayjs('2025-03-10T01:00:00Z'))
})

test('a day without a zone', () => expect(make('Temporal.PlainDate', 3, 9)).toBeBefore(new Date(0)))

test('instants out of order', () =>
  expect([make('Temporal.Instant', 4, 1), make('Temporal.Instant', 1, 4)]).toBeSorted())

test('inside Immutable collections', () => {
  expect({ id: 1, cart: Map({ lines: List([3, 4]) }) }).toEqualIgnoring(
    { cart: Map({ lines: List([3, 5]) }) },
    ['id'],
  )
})

test('a field that a document serves', () => expect(account(1234, 2)).not.toContainKey('pin'))

test('a document among others', () =>
  expect([account(1, 2), account(3, 4)]).toIncludeAllMembers([account(3, 5)]))

test('a MobX store that changed', () => {
  const store = make('a MobX store', 1, 2)
  expect(() => store.first++).not.toChange(() => store)
})

test("Vue's reactive state", () =>
  expect([make("Vue's reactive object", 1, 2)]).toPartiallyContain({ list: [{ b: 3 }] }))

test('a form that was typed into', () => {
  const form = make('a form', 1, 2)
  expect(() => (form.firstChild.value = 'Ada')).not.toChange(() => form)
})
