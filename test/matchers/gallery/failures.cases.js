/* global expect, test */
// Failures as they happen in real suites. test/matrix/gallery.test.js keeps what each runner prints for them.

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  toString() {
    return `${(this.#cents / 100).toFixed(2)} EUR`
  }
}

const order = (id, sku = 'teapot') => ({ id, customer: { cart: { lines: [{ qty: 1, product: { sku } }] } } })
const user = (id, more) => ({ id, name: `User ${id}`, role: 'member', ...more })
const users = (count) => Array.from({ length: count }, (_, at) => user(at + 1))
const wide = (id, more) => ({
  id,
  ...Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`column${at}`, `value ${id}.${at}`])),
  ...more,
})
const table = () => Array.from({ length: 400 }, (_, at) => wide(at))
const steps = Array.from({ length: 40 }, (_, at) => `[${at + 1}/40] compiled src/module${at}.ts`)
const log = [...steps.slice(0, 25), 'warning: 3 unused exports', ...steps.slice(25), 'Build aborted'].join(
  '\n',
)

test('one field deep inside a member', () => {
  expect([order(1), order(2)]).toIncludeSameMembers([order(2, 'kettle'), order(1)])
})

test('one field among 400 wide records', () => {
  expect(table()).toIncludeSameMembers(
    table()
      .with(217, wide(217, { column24: 'edited' }))
      .reverse(),
  )
})

test('a member too many', () => {
  expect(['read', 'write', 'admin']).toIncludeSameMembers(['write', 'read'])
})

test('a missing member of a Set', () => {
  expect(new Set(['en', 'de'])).toIncludeAllMembers(['de', 'fr'])
})

test('a member that should be gone', () => {
  expect(users(30)).not.toIncludeAnyMembers([user(27)])
})

test('a partial that nearly fits', () => {
  expect(users(30)).toPartiallyContain({ name: 'User 12', role: 'admin' })
})

test('an id as text', () => {
  expect(users(3)).toIncludeAllPartialMembers([{ id: '2', name: 'User 2' }])
})

test('events out of order', () => {
  expect(['open', 'close', 'write', 'flush']).toIncludeInOrder(['open', 'write', 'close'])
})

test('a nested list, in any order', () => {
  expect({
    teams: [
      { name: 'a', ids: [1, 2] },
      { name: 'b', ids: [3, 4] },
    ],
  }).toEqualUnordered({
    teams: [
      { name: 'b', ids: [5, 3] },
      { name: 'a', ids: [2, 1] },
    ],
  })
})

test('a list that is not sorted', () => {
  expect([...users(25), user(7)]).toBeSorted({ by: 'id' })
})

test('a duplicate', () => {
  expect([...users(25), user(26, { name: 'User 3' })]).toHaveUniqueMembers('name')
})

test('a member that fails a check', () => {
  const isMember = ({ role }) => role === 'member'
  expect([...users(25), user(26, { role: 'guest' })]).toSatisfyAll(isMember)
})

test('a list of the wrong size', () => {
  expect(users(21)).toBeArrayOfSize(20)
})

test('a misspelled key', () => {
  expect({ id: 1, createdAt: 0, color: 'red' }).toContainAllKeys(['id', 'createdAt', 'colour'])
})

test('an entry with another value', () => {
  expect({ name: 'shop', server: { host: 'localhost', port: 8080 } }).toContainEntry([
    'server',
    { host: 'localhost', port: 80 },
  ])
})

test('a value that nearly fits', () => {
  expect({ first: order(1), second: order(2) }).toContainValue(order(2, 'kettle'))
})

test('a difference beside the ignored fields', () => {
  expect(user(1, { savedAt: 17, role: 'guest' })).toEqualIgnoring(user(1), ['savedAt'])
})

test('a number that is too far off', () => {
  expect({ centre: [0.5001, 0.52], radius: 1 / 3 }).toBeDeepCloseTo({ centre: [0.5, 0.5], radius: 0.333 })
})

test('the end of a log', () => {
  expect(log).toEndWith('Build finished')
})

test('a line that is nearly in a log', () => {
  expect(log).toInclude('warning: 2 unused exports')
})

test('a word that should not be in a log', () => {
  expect(log).not.toInclude('warning')
})

test('a no-break space', () => {
  expect('Total: 12,50\u00A0€').toEndWith('12,50 €')
})

test('a query that differs in one sign', () => {
  const query =
    'SELECT id, name, email\n  FROM users\n  WHERE deleted_at IS NULL\n    AND age > 18\n  ORDER BY name'
  expect(query).toEqualIgnoringWhitespace(
    'SELECT id, name, email FROM users WHERE deleted_at IS NULL AND age >= 18 ORDER BY name',
  )
})

test('seconds taken for milliseconds', () => {
  expect(1772352000).toBeAfter(new Date('2026-01-01'))
})

test('an ambiguous date', () => {
  expect(new Date('2026-03-01')).toBeBefore('04/03/2026')
})

test('an error with another message, and a cause', () => {
  const save = () => {
    throw new RangeError('could not save', {
      cause: Object.assign(new Error('no space'), { code: 'ENOSPC' }),
    })
  }
  expect(save).toThrowWithMessage(RangeError, 'disk full')
})

test('a promise that rejects with a response', async () => {
  const response = new Response(null, { status: 429, headers: { 'retry-after': '30' } })
  await expect(Promise.reject(response)).toResolve()
})

test('a change to another state', () => {
  const store = { order: order(1) }
  expect(() => (store.order = order(1, 'mug'))).toChangeTo(() => store.order, order(1, 'kettle'))
})

test('a list of amounts that is not empty', () => {
  expect([new Money(1999), new Money(500)]).toBeEmpty()
})

test('a forgotten await', () => {
  expect(Promise.resolve([])).not.toBeEmpty()
})

test('a response in place of its body', () => {
  expect(new Response(null, { status: 204 })).not.toBeEmpty()
})
