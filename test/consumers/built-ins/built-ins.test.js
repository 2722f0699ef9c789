// Every built-in of the host, over a table of right and wrong values, against its direct call.
import { expect as base, host, mock, test } from '#host'
import { extend } from 'matchwright'

let seen
const expect = extend(base, {
  toReport(_, name, ...values) {
    seen = 'error'
    seen = this.matchers[name](...values).pass
    return !this.isNot
  },
})

const VALUES = [
  () => undefined, () => null, () => 1, () => 'a', () => /a/, () => [1], () => ({ a: 1 }), () => Array,
  () => () => 1, () => () => { throw new Error('a') },
  () => { const spy = mock?.(() => 1); spy?.(1); return spy },
] // prettier-ignore
const ARGUMENTS = [() => [], ...VALUES.map((value) => () => [value()]), () => [1, 1], () => ['a', 1]]

/** Each call costs Playwright a step in its report, so it gets every fifth pair. */
const STRIDE = host === 'playwright' ? 5 : 1

/** They write files, wait, or belong to a library that the host bundles. */
const LEFT_OUT = /Snapshot|Screenshot|^toPass$|^toReport$|^toString$|^toLocaleString$/

function builtIns() {
  const names = new Set()
  for (let holder = base(1); holder; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) if (/^to[A-Z]/.test(name)) names.add(name)
  }
  // Only a custom matcher has an asymmetric form, but for these two.
  const isCustom = (name) => name in base && !['toSatisfy', 'toBeOneOf'].includes(name)
  return [...names].filter((name) => !LEFT_OUT.test(name) && !isCustom(name))
}

/** Whether it returns; undefined for an async matcher. */
function returns(action) {
  try {
    const returned = action()
    if (!(returned instanceof Promise)) return true
    returned.catch(() => {})
    return undefined
  } catch {
    return false
  }
}

const names = builtIns()

test('the built-ins are found', () => {
  expect(names).toEqual(expect.arrayContaining(['toEqual', 'toThrow', 'toHaveLength']))
})

for (const name of names) {
  test(`${name} is a mismatch or an error as it is in a direct call`, () => {
    const differences = []
    for (const [row, value] of VALUES.entries()) {
      // Vitest calls what is no function and takes the TypeError for the expected exception. We refuse it.
      if (name.startsWith('toThrow') && typeof value() !== 'function') continue
      for (const args of ARGUMENTS.filter((_, column) => (row + column) % STRIDE === 0)) {
        const plain = returns(() => base(value())[name](...args()))
        const negated = returns(() => base(value()).not[name](...args()))
        if (plain === undefined || negated === undefined) continue
        for (const isNot of [false, true]) {
          // What fails with and without .not is no verdict.
          const wanted = !plain && !negated ? 'error' : isNot ? !negated : plain
          returns(() => (isNot ? expect(1).not : expect(1)).toReport(name, value(), ...args()))
          if (seen !== wanted)
            differences.push(
              `${isNot ? 'not ' : ''}${value} with ${args().map(String)}: ${seen}, not ${wanted}`,
            )
        }
      }
    }
    expect(differences.slice(0, 5).join('\n')).toBe('')
  }, 60_000)
}
