// Real libraries' values. `make(a, b)` gives one that shows two digits, so that `make(b, a)` differs only in their order.
// `alter` changes one thing that a user can see, in place. `use` only reads, and may fill a cache. `serves` is a name
// that the value has without owning it, with `a` under it.
import { reactive, ref } from '@vue/reactivity'
import Big from 'big.js'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import * as Immutable from 'immutable'
import { JSDOM } from 'jsdom'
import { DateTime, Duration } from 'luxon'
import { configure, makeAutoObservable, observable } from 'mobx'
import moment from 'moment'
import mongoose from 'mongoose'
import { Temporal } from 'temporal-polyfill'

configure({ enforceActions: 'never' })

const { document } = new JSDOM().window
const iso = (a, b) => `2025-0${a}-0${b}T12:00:00Z`
const Pair = Immutable.Record({ first: 0, second: 0 })
const Account = mongoose.model(
  'Account',
  new mongoose.Schema(
    { pin: Number, address: { floor: Number }, tags: [String], limits: { type: Map, of: Number } },
    { _id: false },
  ),
)

class Store {
  rows = []
  constructor(first, second) {
    Object.assign(this, { first, second })
    makeAutoObservable(this)
  }
  get doubled() {
    return this.first * 2
  }
}

function element(html) {
  const holder = document.createElement('div')
  holder.innerHTML = html
  return holder.firstChild
}

export const account = (pin, floor) =>
  new Account({ pin, address: { floor }, tags: ['new'], limits: { day: 5 } })

/** Each of these names an instant. */
export const DATES = {
  dayjs: (text) => dayjs(text),
  Luxon: (text) => DateTime.fromISO(text, { zone: 'Asia/Kolkata' }),
  Moment: (text) => moment(text),
  'Temporal.Instant': (text) => Temporal.Instant.from(text),
  'Temporal.ZonedDateTime': (text) => Temporal.Instant.from(text).toZonedDateTimeISO('America/Lima'),
}

const date = (name, more) => ({ make: (a, b) => DATES[name](iso(a, b)), ...more })
const hash = (value) => value.hashCode()

// prettier-ignore
export const SPECIMENS = {
  'decimal.js': { make: (a, b) => new Decimal(`${a}000000${b}0000001`), use: (value) => value.toFixed(2) },
  'big.js': { make: (a, b) => new Big(`${a}${b}.99`), use: (value) => value.toFixed(2) },
  dayjs: date('dayjs', { use: (value) => value.format('MMMM') }),
  Luxon: date('Luxon', { use: (value) => [value.weekNumber, value.localWeekday, value.toFormat('cccc LLLL G')] }),
  Moment: date('Moment', { alter: (value) => value.add(1, 'ms'), use: (value) => value.format('llll') }),
  'Temporal.Instant': date('Temporal.Instant'),
  'Temporal.ZonedDateTime': date('Temporal.ZonedDateTime', { use: (value) => value.dayOfWeek }),
  'Temporal.PlainDate': { make: (a, b) => new Temporal.PlainDate(2025, a, b) },
  'a Luxon duration': { make: (hours, minutes) => Duration.fromObject({ hours, minutes }), use: (value) => value.toHuman() },
  'an Immutable Map': { make: (pin, floor) => Immutable.Map({ pin, floor }), use: hash, serves: 'pin' },
  'an Immutable Map of numbers': { make: (a, b) => Immutable.Map([[a, b]]), use: hash },
  'an Immutable OrderedMap': { make: (a, b) => Immutable.OrderedMap([[`k${a}`, `k${b}`]]), use: hash },
  'an Immutable List': { make: (a, b) => Immutable.List([a, b]), use: hash },
  'an Immutable Set': { make: (a, b) => Immutable.Set([{ a }, { a: 0 }, { b }]) },
  'an Immutable Record': { make: (first, second) => Pair({ first, second }), use: hash, serves: 'first' },
  'a MobX object': { make: (a, b) => observable({ a, inner: { b } }), alter: (value) => value.inner.b++ },
  'a MobX store': { make: (a, b) => new Store(a, b), alter: (value) => value.rows.push(1), use: (value) => value.doubled },
  'a MobX map': { make: (a, b) => observable.map([[a, b]]), alter: (value) => value.set(0, 0), use: (value) => value.has(0) },
  'a MobX set': { make: (a, b) => observable.set([a, -b]), alter: (value) => value.add(0) },
  "Vue's reactive object": { make: (a, b) => reactive({ a, list: [{ b }] }), alter: (value) => value.list[0].b++ },
  "Vue's reactive Map": { make: (a, b) => reactive(new Map([[a, { b }]])), alter: (value) => [...value.values()][0].b++ },
  "Vue's ref": { make: (a) => ref(a), alter: (value) => value.value++, use: (value) => value.value, serves: 'value' },
  'a mongoose document': {
    make: account, alter: (value) => value.address.floor++, serves: 'pin',
    use: (value) => [value.address.floor, value.toObject(), value.validateSync(), value.isModified('pin')],
  },
  'a mongoose ObjectId': { make: (a, b) => new mongoose.Types.ObjectId(`0${a}0${b}`.padEnd(24, '0')) },
  'an element': { make: (a, b) => element(`<ol><li>${a}</li><li>${b}</li></ol>`), alter: (value) => value.lastChild.append('!') },
  'a form': { make: (a, b) => element(`<form name="${a}${b}"><input></form>`), alter: (value) => (value.firstChild.value = 'typed') },
}
