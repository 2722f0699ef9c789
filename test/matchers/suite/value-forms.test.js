import { expect, failureOf, test } from './pack.js'

test('toBeEmpty gives one answer about an iterator, however often it is asked', () => {
  const rows = ['only'].values()
  expect(rows).not.toBeEmpty()
  expect(rows).not.toBeEmpty()
  expect(rows).toIncludeSameMembers(['only'])
})

test('timestamps and offsets are also given in UTC', async () => {
  expect(await failureOf(() => expect('2024-01-01T01:00+02:00').toBeAfter(1704067200000))).toContain(
    'In UTC:\n  "2024-01-01T01:00+02:00" is 2023-12-31T23:00:00.000Z\n  1704067200000 is 2024-01-01T00:00:00.000Z',
  )
})

test('after .resolves, toThrowWithMessage calls a function, and any other value has not thrown', async () => {
  const resolved = (value) => expect(Promise.resolve(value)).resolves
  await resolved('saved').not.toThrowWithMessage(Error, 'full')
  await resolved(() => JSON.parse('{')).toThrowWithMessage(SyntaxError, /JSON/)
  expect(await failureOf(() => resolved('saved').toThrowWithMessage(Error, 'full'))).toContain(
    'nothing was thrown',
  )
})

test("a host's asymmetric matcher prints with what it was given", async () => {
  const pattern = expect.objectContaining({ role: 'admin' })
  expect(await failureOf(() => expect([pattern]).toBeEmpty())).toMatch(/ObjectContaining.\{ role: "admin" }/)
})
