test('soft: one assertion and one failure each', async () => {
  expect.assertions(4)
  expect.soft(0).toBeBetween(1, 3)
  expect.soft(2).toBeBetween(1, 3)
  expect.soft(9).not.toBeDivisibleBy(3)
  await expect.soft(false).toBeTrueAfter(1)
})

test('poll: retries until it passes', async () => {
  let count = 0
  await expect.poll(() => ++count, { interval: 1 }).toBeBetween(2, 9)
  await expect.poll(() => ++count > 5, { interval: 1 }).toBeTrueAfter(1)
  expect(count).toBe(6)
})

test('poll: gives up', async () => {
  await expect.poll(() => 11, { interval: 1, timeout: 20 }).toBeDivisibleBy(3)
})

describe.concurrent('concurrent', () => {
  test('concurrent: slow and right', async ({ expect }) => {
    expect.assertions(2)
    await expect(true).toBeTrueAfter(40)
    expect([9]).toEqual([expect.toBeDivisibleBy(3)])
  })
  test('concurrent: wrong', async ({ expect }) => {
    await expect.soft(false).toBeTrueAfter(10)
  })
  test('concurrent: quick and negated', async ({ expect }) => {
    expect.assertions(1)
    await expect({ a: 1 }).not.toEqualLater({ a: 2 })
  })
})

test('label', () => {
  expect.soft(10, 'total').toBeDivisibleBy(3)
  expect.soft({ a: 1 }, 'total').toEqualDraft({ a: 2 })
  expect.soft('9', 'total').toBeDivisibleBy(3)
  return expect.soft(false, 'total').toBeTrueAfter(1)
})

test('label on a plain custom matcher', () => {
  expect.extend({ toBePlain: () => ({ pass: false, message: () => 'plain' }) })
  expect(1, 'total').toBePlain()
})
