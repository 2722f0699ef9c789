// A runner types a value that it knows nothing about as any. These types pass that on, so that a callback on
// such a value may declare the parameter it expects.

export type MemberOf<T> = unknown extends T ? T : [ListsIn<T>] extends [never] ? unknown : ListsIn<T>[number]

type ListsIn<T> = Extract<T, ArrayLike<unknown> & object>

/** Any key. The ones that `T` lists are offered by the editor, which a plain `string` here would prevent. */
export type KeyOf<T> = ListedKey<T> | (string & NonNullable<unknown>) | number | symbol

type ListedKey<T> = unknown extends T
  ? never
  : T extends readonly unknown[]
    ? never
    : T extends object
      ? keyof T
      : never
