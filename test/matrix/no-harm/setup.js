// The set-up file of a generated suite. Nothing here goes by the clock: a promise settles after so many turns of
// the event loop, or when the suite opens its gate, so a busy machine cannot change an outcome.
/* global expect */
import fs from 'node:fs'
import { setImmediate } from 'node:timers'
import { prepare } from './prepare.js'

const ran = (label) => fs.appendFileSync('ran.log', `${label}\n`)
const compare = (received, expected) => ({
  pass: received === expected,
  message: () => `compared ${received} with ${expected}`,
})

expect.extend(
  prepare({
    toBeSame: compare,
    async toSettleTo(received, expected, label) {
      ran(label)
      return compare(await received, expected)
    },
    toBeSameAfter(received, expected, ms) {
      return new Promise((resolve) => setTimeout(() => resolve(compare(received, expected)), ms))
    },
    async toBreak(received) {
      await received
      throw new Error('broke')
    },
  }),
)

async function turns(count, value) {
  for (let turn = 0; turn < count; turn++) await new Promise((resolve) => setImmediate(resolve))
  return value
}

function newGate() {
  let open
  return { opened: new Promise((resolve) => (open = () => resolve(1))), open }
}

function byKey(create) {
  const values = new Map()
  return (key) => values.get(key) ?? values.set(key, create()).get(key)
}

const held = byKey(() => [])
const attempts = byKey(() => ({ count: 0 }))

Object.assign(globalThis, {
  ran,
  turns,
  gate: byKey(newGate),
  never: () => new Promise(() => {}),
  attempt: (key) => ++attempts(key).count,
  /** Starts an assertion for `collect` to await. It is given a promise that stays pending until then. */
  hold(key, start) {
    const { opened, open } = newGate()
    held(key).push({ open, assertion: start(opened) })
  },
  async collect(key) {
    const all = held(key).splice(0)
    for (const { open } of all) open()
    await Promise.all(all.map(({ assertion }) => assertion))
  },
})
