// A runner types a value that it knows nothing about as any. These types pass that on, so that a callback on
// such a value may declare the parameter it expects.

export type MemberOf<T> = unknown extends T
  ? T
  : [ListsIn<T>] extends [never]
    ? unknown
    : MembersIn<ListsIn<T>>

type ListsIn<T> = Extract<T, (Iterable<unknown> | ArrayLike<unknown>) & object>

type MembersIn<T> =
  T extends Iterable<infer Member> ? Member : T extends ArrayLike<infer Member> ? Member : never

/**
 * The parameter of a callback that is given `Actual`. It is `Named` when the call names a type, or the callback
 * declares one, that such a value could have.
 */
export type Declared<Named, Actual> = unknown extends Named
  ? Actual & Named
  : false extends Unrelated<Actual, Named>
    ? Named
    : Actual

type Unrelated<A, B> = A extends B
  ? false
  : B extends A
    ? false
    : A extends object
      ? B extends object
        ? false
        : true
      : true

/** Any key. The ones that `T` lists are offered by the editor, which a plain `string` here would prevent. */
export type KeyOf<T> = ListedKey<T> | (string & NonNullable<unknown>) | number | symbol

type ListedKey<T> = unknown extends T
  ? never
  : T extends readonly unknown[]
    ? never
    : T extends object
      ? keyof T
      : never
