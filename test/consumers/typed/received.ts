// Which received values a matcher is offered on. `Receives` decides that for every way of declaring one.
import type { Receives } from 'matchwright'
import type { User } from './matchers.js'

declare function on<T, Needs>(): { check: Receives<T, Needs, () => void> }

declare const brand: unique symbol
type Id = string & { [brand]: 'id' }
type Tree<Leaf> = { leaf: Leaf; children: Tree<Leaf>[] }
type DeepPartial<V> = V extends (...args: never) => unknown ? V : { [Key in keyof V]?: DeepPartial<V[Key]> }
interface Box<Value> {
  get(): Value
}
declare enum Role {
  Admin = 'admin',
}
declare class Animal {
  name: string
}
declare class Dog extends Animal {
  private tricks
  bark(): void
}
declare class HttpError extends Error {
  status: number
}

// Types that say nothing
on<null, string>().check()
on<undefined, User>().check()
on<null | undefined, number[]>().check()
on<void, string>().check()
on<NonNullable<unknown>, string>().check()
// @ts-expect-error -- beside a real member, null does not make it right
on<number | null, string>().check()

// Primitives
on<string, Id>().check()
on<'a', Id>().check()
on<string, `${number}px`>().check()
on<string, Role>().check()
on<'admin', Role>().check()
on<Role, 'admin' | 'guest'>().check()
on<boolean, true>().check()
on<symbol, typeof brand>().check()
// @ts-expect-error -- another literal
on<'guest', 'admin'>().check()
// @ts-expect-error -- another primitive
on<number, Id>().check()
// @ts-expect-error -- a bigint is no number
on<bigint, number>().check()
// @ts-expect-error -- a primitive is no object
on<string, User>().check()
// @ts-expect-error -- nor an array
on<string, string[]>().check()
// @ts-expect-error -- an object is no primitive
on<object, string>().check()
// @ts-expect-error -- even if it shares a key with one
on<{ length: number }, string>().check()

// What is typed more vaguely than it is
on<Element, HTMLInputElement>().check()
on<HTMLElement | SVGElement | null, HTMLInputElement>().check()
on<EventTarget | null, HTMLInputElement>().check()
on<Event, CustomEvent<number>>().check()
on<Error, HttpError>().check()
on<Error, Error & { code: string }>().check()
on<Animal, Dog>().check()
on<object, User>().check()
on<object, number[]>().check()
on<object, () => void>().check()
on<CallableFunction, (n: number) => void>().check()
on<ArrayBufferView, Uint8Array>().check()
on<PromiseLike<number>, Promise<unknown>>().check()
on<() => void, { mock: { calls: unknown[] } }>().check()
on<(n: number) => void, () => unknown>().check()
// @ts-expect-error -- a sibling
on<HTMLAnchorElement, HTMLInputElement>().check()
// @ts-expect-error -- unrelated
on<Date, HTMLInputElement>().check()
// @ts-expect-error -- unrelated
on<User, Error>().check()
// @ts-expect-error -- unrelated, though nothing is required
on<User, { retries?: number }>().check()
// @ts-expect-error -- the call is missing
on<() => User, User>().check()
// @ts-expect-error -- an object is no function
on<User, () => void>().check()
// @ts-expect-error -- the await is missing
on<Promise<User>, Record<string, unknown>>().check()
// @ts-expect-error -- a promise of something else
on<Promise<string>, Promise<number>>().check()

// Collections
on<Iterable<number>, number[]>().check()
on<Iterable<User>, readonly unknown[]>().check()
on<ArrayLike<User>, readonly unknown[]>().check()
on<ArrayLike<Element>, HTMLInputElement[]>().check()
on<readonly [1, 2], number[]>().check()
on<readonly number[], [number, number]>().check()
on<(string | undefined)[], string[]>().check()
on<never[], [number]>().check()
on<Element[], HTMLInputElement[]>().check()
on<ReadonlySet<number>, Set<unknown>>().check()
on<ReadonlyMap<string, Error>, Map<unknown, HttpError>>().check()
// @ts-expect-error -- other members
on<Iterable<string>, number[]>().check()
// @ts-expect-error -- other members
on<ArrayLike<string>, number[]>().check()
// @ts-expect-error -- other members
on<string[], number[]>().check()
// @ts-expect-error -- other members
on<Set<string>, Set<number>>().check()
// @ts-expect-error -- other values
on<Map<string, string>, Map<string, number>>().check()
// @ts-expect-error -- too long
on<[number, number, number], [number, number]>().check()
// @ts-expect-error -- a Set is no array
on<Set<number>, number[]>().check()
// @ts-expect-error -- nor an array a Set
on<number[], Set<number>>().check()

// Properties
on<User, Record<string, unknown>>().check()
on<Record<string, unknown>, User>().check()
on<Record<string, string>, { name: string }>().check()
on<Partial<User>, User>().check()
on<Readonly<{ name: string; role: string; tags: readonly string[] }>, User>().check()
on<{ field: Element; extra: 1 }, { field: HTMLInputElement; label?: string }>().check()
on<{ id: string | null; body: unknown }, { id: Id; body: User }>().check()
on<{ name: string }, { name: string; [brand]: 'checked' }>().check()
on<Tree<string>, Tree<'a' | 'b'>>().check()
on<Box<Error>, Box<HttpError>>().check()
on<{ page: DeepPartial<Document>; kind: string; extra: 1 }, { page: Document; kind: 'a' }>().check()
// @ts-expect-error -- a wrong primitive, some way down
on<{ a: { b: { c: string }[] } }, { a: { b: { c: number }[] } }>().check()
// @ts-expect-error -- a plain object lacks a key
on<{ name: string }, User>().check()
// @ts-expect-error -- an unrelated object further in
on<{ owner: Date }, { owner: User }>().check()
// @ts-expect-error -- or in a list
on<{ title: string }[], User[]>().check()
// @ts-expect-error -- a wrong property
on<{ id: number }, { id: string }>().check()
// @ts-expect-error -- another kind
on<{ kind: 'ok' }, { kind: 'error' }>().check()
// @ts-expect-error -- wrong values
on<Record<string, number>, { name: string }>().check()
// @ts-expect-error -- wrong values
on<User, Record<string, number>>().check()
// @ts-expect-error -- wrong leaves
on<Tree<number>, Tree<string>>().check()
// @ts-expect-error -- a wrong result
on<Box<string>, Box<number>>().check()
