import { defineMatchers, type MatchersOf } from 'matchwright'
import { expect } from 'vitest'
import type { Author, Post } from './blog.js'

type AuthorData = ReturnType<Author['toPlain']>

export const matchers = defineMatchers({
  /** Passes when `divisor` goes into the number without remainder. */
  toBeDivisibleBy(received: number, divisor: number) {
    return received % divisor === 0
  },

  /** Passes when the object has the given properties, which must be ones of its own type. */
  toBeLike<T extends object>(received: T, part: Partial<T>) {
    return this.matchers.toMatchObject(received, part)
  },

  /** `toEqual`, whenever the two posts were saved. */
  toEqualDraft(received: Post, expected: Post) {
    return this.matchers.toEqual({ ...received, savedAt: null }, { ...expected, savedAt: null })
  },

  /** `toMatchObject` on the entity's data. */
  toHaveData(author: Author, data: Partial<AuthorData>) {
    return this.matchers.toMatchObject(author.toPlain(), data)
  },

  /** Reads the entity's row again, then checks its data. */
  async toHaveStored(author: Author, data: Partial<AuthorData>) {
    return this.matchers.toHaveData(await author.reload(), data)
  },

  /** Passes when one of the posts has this title. */
  toListTitle(posts: Post[], title: string) {
    return this.matchers.toContainEqual(posts, expect.objectContaining({ title }))
  },
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}
