// Whether a value whose type is not assignable to `Needs` can be one all the same. To the compiler, any two object
// types can meet in one value. Here they must be related, so that the wrong variable or a missing await is caught.
import type { Fits } from './fits.js'

/**
 * For each pair of members, true or false. Literals are not compared, since `expect({ kind: 'a' })` infers `string`.
 * `Depth` has a dot for each level, and ends the descent into recursive types.
 */
export type CanBe<T, Needs, Depth extends string = ''> = unknown extends T
  ? true
  : T extends Widened<Needs>
    ? true
    : T extends Primitive
      ? false
      : Depth extends '.....'
        ? true
        : ObjectCanBe<T, Needs, Depth>

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

type Widened<V> = V extends string
  ? string
  : V extends number
    ? number
    : V extends bigint
      ? bigint
      : V extends boolean
        ? boolean
        : V extends symbol
          ? symbol
          : V

type ObjectCanBe<T, Needs, Depth extends string> = Needs extends T
  ? IsOpen<T> extends true
    ? true
    : Resembles<T, Needs, Depth>
  : Resembles<T, Needs, Depth>

/**
 * Whether a value may have more keys than its type lists: an `Element`, an `Error`, an `object`, a record. Only the
 * type of a plain object, which lists them all, is assignable to an index signature that it does not have.
 */
type IsOpen<T> = keyof T extends never
  ? true
  : string extends keyof T
    ? true
    : T extends Record<string, unknown>
      ? false
      : true

type Resembles<T, Needs, Depth extends string> = Needs extends Callable
  ? FunctionCanBe<T, Needs, Depth>
  : Needs extends object
    ? T extends PromiseLike<infer Value>
      ? Needs extends PromiseLike<infer Needed>
        ? PartCanBe<Value, Needed, Depth>
        : false
      : T extends Callable
        ? Needs extends Spy
          ? true
          : ShapeCanBe<T, Needs, Depth>
        : ShapeCanBe<T, Needs, Depth>
    : false

type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown)

/** A method keeps its type when it is spied on. */
interface Spy {
  mock: object
}

/** A function takes any arguments at run time. Within an object, its result tells `Box<A>` from `Box<B>`. */
type FunctionCanBe<T, Needs, Depth extends string> = T extends Callable
  ? Depth extends ''
    ? true
    : PartCanBe<ResultOf<T>, ResultOf<Needs>, Depth>
  : false

type ResultOf<F> = F extends (...args: never) => infer Result
  ? void extends Result
    ? unknown
    : Result
  : unknown

type ShapeCanBe<T, Needs, Depth extends string> = [T, Needs] extends [readonly unknown[], readonly unknown[]]
  ? '0' extends keyof T & keyof Needs
    ? PropertiesCanBe<T, Needs, keyof T & keyof Needs & `${number}`, Depth>
    : PropertiesCanBe<T, Needs, number & keyof T & keyof Needs, Depth>
  : KeysAgree<T, Needs> extends false
    ? false
    : [T, Needs] extends [Iterable<infer Member>, Iterable<infer Needed>]
      ? PartCanBe<Member, Needed, Depth>
      : IsWorthComparing<T, Needs, Depth> extends true
        ? PropertiesCanBe<T, Needs, keyof T & keyof Needs, Depth>
        : true

/** Data is followed down. An object with methods, such as a DOM node, leads to more types than the compiler can take. */
type IsWorthComparing<T, Needs, Depth> = Depth extends ''
  ? true
  : true extends HasMethod<T> | HasMethod<Needs>
    ? false
    : true

type HasMethod<V, Key = keyof V> = Key extends keyof V
  ? unknown extends V[Key]
    ? false
    : Fits<V[Key], Callable>
  : never

/** Either nothing is missing, or `T` is an open type that is part of `Needs`, as `ReadonlySet` is of `Set`. */
type KeysAgree<T, Needs> = keyof T & keyof Needs extends never
  ? false
  : RequiredKeys<Needs> extends keyof T
    ? true
    : keyof T extends keyof Needs
      ? IsOpen<T>
      : false

/** A symbol that names no method is a brand, which no value really has. */
type RequiredKeys<V> = keyof {
  [
    Key in keyof V as Record<never, never> extends Pick<V, Key>
      ? never
      : Key extends symbol
        ? V[Key] extends Callable
          ? Key
          : never
        : Key
  ]: unknown
}

type PropertiesCanBe<T, Needs, Keys extends keyof T & keyof Needs, Depth extends string> = false extends (
  Keys extends unknown ? PartCanBe<T[Keys], Needs[Keys], Depth> : never
)
  ? false
  : true

type PartCanBe<Part, Needs, Depth extends string> =
  false extends Fits<Part, Needs> ? (true extends CanBe<Part, Needs, `${Depth}.`> ? true : false) : true
