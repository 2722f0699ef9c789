import { expect, test } from 'vitest'
import { Author, type Post } from './blog.js'

const post: Post = { title: 'Hello', tags: ['news'], savedAt: new Date() }

test('divisibility', () => {
  expect(12).toBeDivisibleBy(4)
  expect({ seats: 12 }).toEqual({ seats: expect.not.toBeDivisibleBy(5) })
  // @ts-expect-error -- a string is no number
  expect(() => expect('a').toBeDivisibleBy(2)).toThrow('expected "a" to be divisible by 2')
})

test('a generic matcher', () => {
  expect(post).toBeLike({ title: 'Hello' })
  // @ts-expect-error -- a title is a string
  expect(post).not.toBeLike({ title: 5 })
})

test('equality that ignores one key', () => {
  expect(post).toEqualDraft({ ...post, savedAt: null })
  expect(post).not.toEqualDraft({ ...post, tags: [] })
})

test('an entity, in memory and as stored', async () => {
  Author.table.set(1, { name: 'Ada', posts: 0 })
  const author = new Author(1)
  Author.table.set(1, { name: 'Ada', posts: 1 })

  expect(author).toHaveData({ name: 'Ada', posts: 0 })
  await expect(author).toHaveStored({ posts: 1 })
  await expect(author).not.toHaveStored({ posts: 0 })
})

test('a matcher built on objectContaining', () => {
  expect([post]).toListTitle('Hello')
  expect([post]).not.toListTitle('Goodbye')
})
