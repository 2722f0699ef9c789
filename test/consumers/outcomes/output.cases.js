// Every test fails, on the one line of its body.
test('boolean', () => {
  expect(10).toBeDivisibleBy(3)
})
test('negated boolean', () => {
  expect(9).not.toBeDivisibleBy(3)
})
test('asymmetric', () => {
  expect({ n: 10 }).toEqual({ n: expect.toBeDivisibleBy(3) })
})
test('asymmetric, with an object for an argument', () => {
  expect([{ title: 'a' }]).toEqual([expect.toEqualDraft({ title: 'b' })])
})
test('several that all fail', () => {
  expect({ title: 'a' }).toEqualAnyDraft({ title: 'b' }, { title: 'c' })
})
test('delegated', () => {
  expect({ title: 'a', savedAt: 1 }).toEqualDraft({ title: 'b' })
})
test('negated and delegated', () => {
  expect({ title: 'a', savedAt: 1 }).not.toEqualDraft({ title: 'a' })
})
test('actual and expected', () => {
  expect(['a']).toHaveTags(['b'])
})
test('an undefined actual', () => {
  expect(undefined).toHaveTags(['b'])
})
test('a diff in the message too', () => {
  expect(['a']).toDrawItsOwnDiff(['b'])
})
test('refusal', () => {
  expect('9').not.toBeDivisibleBy(3)
})
test('forgotten return', () => {
  expect(1).not.toForgetReturn()
})
test('misused built-in', () => {
  expect(1).not.toMisuse()
})
test('async', async () => {
  await expect({ a: 1 }).toEqualLater({ a: 2 })
})
test('async, returned', () => {
  return expect(false).toBeTrueAfter(1)
})
test('async with a forgotten return', async () => {
  await expect(1).toForgetReturnLater()
})
test('async in asymmetric position', () => {
  expect([true]).toEqual([expect.not.toBeTrueAfter(0)])
})
test('resolves', async () => {
  await expect(Promise.resolve(10)).resolves.toBeDivisibleBy(3)
})
test('resolves, async', async () => {
  await expect(Promise.resolve(false)).resolves.toBeTrueAfter(1)
})
test('resolves, refusal', async () => {
  await expect(Promise.resolve('9')).resolves.toBeDivisibleBy(3)
})
