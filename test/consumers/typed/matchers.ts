import {
  defineMatchers,
  type MatcherContext,
  type MatchersOf,
  type Receives,
  type TiedSet,
} from 'matchwright'
import { expect } from './host.js'

export interface User {
  name: string
  role: 'admin' | 'guest'
  tags: string[]
}

function toBeAround(received: number, target: number): boolean
function toBeAround(received: Date, target: Date, unit: 'day' | 'hour'): boolean
function toBeAround(received: number | Date, target: number | Date): boolean {
  return Math.abs(+received - +target) < 1
}

export const matchers = defineMatchers({
  /** Passes when `divisor` goes into the number without remainder. */
  toBeDivisibleBy(received: number, divisor: number) {
    return received % divisor === 0
  },
  toBePadded(received: string, width: number, fill?: string) {
    return received === received.trim().padStart(width, fill)
  },
  toMention(received: string, ...words: string[]) {
    return words.every((word) => received.includes(word))
  },
  toBeAdmin(user: User) {
    return this.matchers.toMatchObject(user, { role: 'admin' })
  },
  toBeOrigin(point: [number, number]) {
    return this.isEqual(point, [0, 0])
  },
  toBeEvenToo(received: number) {
    return { ...this.matchers.toBeDivisibleBy(received, 2), message: () => 'parity' }
  },
  toBeAnything: () => true,
  toBeOk: (reply: { kind: 'ok' | 'error'; body: unknown }) => reply.kind === 'ok',
  toBeSized: (received: string, ...size: [] | [min: number, max: number]) =>
    received.length >= (size[0] ?? 1),
  toBeBlank: (received?: string, blank?: string) => (received ?? '') === (blank ?? ''),
  toLead: (...numbers: number[]) => numbers[0] === Math.max(...numbers),
  toBeCached: (key: string): boolean | Promise<boolean> => key !== '',
  /** Reloads the record first. */
  async toBeStored(id: string, table?: string) {
    return this.matchers.toBe(await Promise.resolve(id), table ?? id)
  },
  toBeLike<T extends object>(received: T, part: Partial<T>) {
    return this.matchers.toMatchObject(received, part)
  },
  toOwn<T extends object>(received: T, key: keyof T, depth?: number) {
    return key in received && depth !== 0
  },
  toBeAround,
  // These use `expect`, whose type includes them.
  toListName(users: User[], name: string) {
    return this.matchers.toContainEqual(users, expect.objectContaining({ name }))
  },
  toAssertAndPass: (received: number) => expect(received).toBeGreaterThan(0) === undefined,
})

export const tied = <T>() =>
  defineMatchers({
    toResemble(received: T, part: Partial<T>) {
      return this.matchers.toMatchObject(received, part)
    },
    toFulfil(received: T, check: (value: T) => boolean) {
      return check(received)
    },
  })

const following = <T>() =>
  defineMatchers({
    toMeet: (received: T, check: (value: T) => boolean) => check(received),
    toBeNewable: (received: abstract new (...args: never) => unknown) => 'prototype' in received,
  })

export interface Following {
  received: unknown
  matchers: ReturnType<typeof following<this['received']>>
}

export const tiedSet: TiedSet<Following> = following()
export const renamed = defineMatchers({ toLiveUpTo: tiedSet.toMeet })

export const more = defineMatchers({
  ...matchers,
  toBeLeapish(this: MatcherContext<typeof matchers>, year: number) {
    return this.matchers.toBeDivisibleBy(year, 4)
  },
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
  interface Assertion<T> extends MatchersOf<ReturnType<typeof tied<T>>, T> {}
  interface Assertion<T> extends MatchersOf<typeof tiedSet & typeof renamed, T> {}
  interface Assertion<T> extends MatchersOf<Pick<typeof more, 'toBeLeapish'>, T> {
    toHaveField<K extends keyof T>(key: K, value: T[K]): void
    toBeSlug: Receives<T, string, (separator?: string) => void>
  }
}
