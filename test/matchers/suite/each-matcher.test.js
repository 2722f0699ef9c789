import { groups } from './cases/index.js'
import { describe, expect, failureOf, host, matchers, test, withoutDiff } from './pack.js'

const FORMS = {
  plain: (name, [received, ...args]) => expect(received)[name](...args),
  negated: (name, [received, ...args]) => expect(received).not[name](...args),
  asymmetric: (name, [received, ...args]) => expect(received).toEqual(expect[name](...args)),
  negatedAsymmetric: (name, [received, ...args]) => expect(received).toEqual(expect.not[name](...args)),
}

/** Runs each row that `pick` finds in each form, and gives the failure messages by form. */
async function outcomes(name, group, pick) {
  const rows = pick(group()[name]).map(() => ({}))
  for (const [form, run] of Object.entries(FORMS)) {
    for (const [at, row] of pick(group()[name]).entries())
      rows[at][form] = await failureOf(() => run(name, row))
  }
  expect(rows.length).toBeGreaterThan(0)
  return rows
}

const passingForms = (rows) => rows.map((row) => Object.keys(FORMS).filter((form) => row[form] === undefined))

for (const group of groups) {
  for (const [name, { says, saysNot, refuses = {}, refusesArgument = {} }] of Object.entries(group())) {
    describe(name, () => {
      test('passes', async () => {
        const rows = await outcomes(name, group, ({ passes }) => passes)
        expect(passingForms(rows)).toEqual(rows.map(() => ['plain', 'asymmetric']))
        expect(rows[0].negated).toBe(saysNot)
      })

      test('fails', async () => {
        const rows = await outcomes(name, group, ({ fails }) => fails)
        expect(passingForms(rows)).toEqual(rows.map(() => ['negated', 'negatedAsymmetric']))
        if (typeof says === 'string') expect(withoutDiff(rows[0].plain)).toBe(says)
        else expect(rows[0].plain).toMatch(says)
      })

      for (const needs of Object.keys(refuses)) {
        test(`needs ${needs}`, async () => {
          for (const row of await outcomes(name, group, (cases) => cases.refuses[needs])) {
            expect(row.plain).toContain(`${name} needs ${needs}, but received`)
            expect(row.negated).toBe(row.plain)
            // A mismatch that toEqual reports, not the refusal.
            expect(row.asymmetric).toMatch(/equal/i)
            expect(row.negatedAsymmetric).toMatch(/equal/i)
          }
        })
      }

      for (const needs of Object.keys(refusesArgument)) {
        test(`needs ${needs}, in every form`, async () => {
          for (const row of await outcomes(name, group, (cases) => cases.refusesArgument[needs])) {
            for (const form of Object.keys(FORMS))
              expect(row[form]).toContain(`${name} needs ${needs}, but was given`)
          }
        })
      }
    })
  }
}

describe('toResolve and toReject', () => {
  const offline = () => Promise.reject(new Error('offline'))

  test('pass and fail, with and without .not', async () => {
    await expect(Promise.resolve(1)).toResolve()
    await expect({ then: (resolve) => resolve(1) }).not.toReject()
    await expect(offline()).toReject()
    await expect(Promise.reject(undefined)).not.toResolve()
    expect(await failureOf(() => expect(offline()).toResolve())).toBe(
      'expected the promise to resolve, but it rejected with [Error: offline]',
    )
    expect(await failureOf(() => expect(Promise.resolve(1)).toReject())).toBe(
      'expected the promise to reject, but it resolved to 1',
    )
    expect(await failureOf(() => expect(Promise.resolve(1)).not.toResolve())).toBe(
      'expected the promise not to resolve, but it resolved to 1',
    )
    expect(await failureOf(() => expect(offline()).not.toReject())).toContain('not to reject')
  })

  for (const name of ['toResolve', 'toReject']) {
    test(`${name} needs a promise, and cannot be asymmetric`, async () => {
      for (const form of [FORMS.plain, FORMS.negated]) {
        expect(await failureOf(() => form(name, [1]))).toBe(`${name} needs a promise, but received 1`)
      }
      // Bun waits for an async matcher even there.
      for (const form of host === 'bun' ? [] : [FORMS.asymmetric, FORMS.negatedAsymmetric]) {
        expect(await failureOf(() => form(name, [Promise.resolve(1)]))).toContain('cannot be asymmetric')
      }
    })
  }
})

test('pass and fail', async () => {
  expect().pass()
  expect().not.fail()
  expect([1]).toEqual([expect.pass()])
  expect([1]).toEqual([expect.not.fail()])
  expect(await failureOf(() => expect().not.pass('reached'))).toBe('reached')
  expect(await failureOf(() => expect().fail('reached'))).toBe('reached')
  expect(await failureOf(() => expect().fail())).toBe('failed by .fail()')
})

test('toThrowWithMessage looks at the reason after .rejects', async () => {
  const rejecting = () => expect(Promise.reject(new TypeError('no id'))).rejects
  await rejecting().toThrowWithMessage(TypeError, 'no id')
  await rejecting().not.toThrowWithMessage(RangeError, 'no id')
  expect(await failureOf(() => rejecting().toThrowWithMessage(TypeError, /name/))).toBe(
    'expected TypeError with the message /name/, but got [TypeError: no id]',
  )
})

test('no matcher goes untested', () => {
  const tested = [...groups.flatMap((group) => Object.keys(group())), 'toResolve', 'toReject', 'pass', 'fail']
  const linesToAdd = Object.keys(matchers)
    .filter((name) => !tested.includes(name))
    .map(
      (name) =>
        `Add to a file in test/matchers/suite/cases: ${name}: { passes: [[]], fails: [[]], says: '', saysNot: '' },`,
    )
  expect(linesToAdd).toEqual([])
})
