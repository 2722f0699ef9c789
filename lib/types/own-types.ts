// Finds the parameters of a generic definition whose types do not depend on its type parameters. The compiler cannot be
// asked directly, so we use two comparisons that come out differently for a parameter that does depend on them.
import type { Primitive } from './can-be.js'
import type { Untyped } from './untyped.js'

/** A probe that fits no type that a user wrote, unless that type accepts any object or any key. */
export interface Stranger {
  '~stranger': never
}

/**
 * Classifies each of the erased arguments `Args` of `F`. The result is `[Type]` if the type is exact, `{ hint: Type }`
 * if an argument may have more keys than the type lists, and `false` if the type is not reliable.
 */
export type OwnTypes<F, Args> = {
  [Index in keyof Args]-?: Index extends `${number}`
    ? [Exclude<Args[Index], Primitive>] extends [never]
      ? false
      : IsWideEnough<F, With<Args, Index, Args[Index] | Stranger, Untyped>> extends true
        ? true extends TakesAny<F, Args, Index, Variants<Args[Index]>>
          ? { hint: Args[Index] }
          : [Args[Index]]
        : false
    : false
}

type With<Args, Index, Argument, Others> = { [I in keyof Args]: I extends Index ? Argument : Others }

/**
 * Whether `Args` accepts everything that `F` may accept, which is false for an erased `keyof T`. It works because `F`
 * keeps its type parameters as the target of a comparison. The `Stranger` in `Args` stops a method from being compared
 * bivariantly.
 */
type IsWideEnough<F, Args> = Args extends unknown[]
  ? ((received: Untyped, ...args: Args) => never) extends F
    ? true
    : false
  : false

/** Against two signatures, the compiler replaces the type parameters of `F` with `any`, which takes a `Stranger`. */
type TakesAny<F, Args, Index, Variant> = Variant extends unknown
  ? With<Args, Index, Variant, Untyped> extends infer Given extends unknown[]
    ? F extends { (received: Untyped, ...args: Given): unknown; (received: never, ...args: Given): unknown }
      ? true
      : false
    : never
  : never

/**
 * The variants of `V` that have a `Stranger` in one place where the compiler looks for unknown keys. If `V` is too deep
 * or too large, the variant is `V` itself. `F` accepts that, so the parameter's type is then used only as a hint.
 */
type Variants<V, Depth extends string = ''> = V extends Primitive | Callable
  ? never
  : keyof V extends never
    ? Depth extends ''
      ? V
      : never
    : Depth extends '...'
      ? V
      : V extends readonly unknown[]
        ? ListVariants<V, Depth>
        : ObjectVariants<V, Depth>

type Callable = (...args: never) => unknown

type ListVariants<V extends readonly unknown[], Depth extends string> = V[number][] extends V
  ? Stranger | Listed<Variants<V[number], `${Depth}.`>>
  : V

/** An object with methods, such as a DOM node, leads to more types than the compiler can take. */
type ObjectVariants<V, Depth extends string> =
  true extends HasMethod<V, keyof V>
    ? Depth extends ''
      ? V
      : Stranger
    : (string extends keyof V ? never : Stranger) | AtKey<V, keyof V, Depth>

/** Whether `V` has a method. An optional callback does not count as one. */
type HasMethod<V, Key extends keyof V> = Key extends unknown
  ? unknown extends V[Key]
    ? false
    : V[Key] extends Callable
      ? true
      : false
  : never

type Listed<Variant> = Variant extends unknown ? Variant[] : never

type AtKey<V, Key extends keyof V, Depth extends string> = Key extends unknown
  ? Replaced<V, Key, Variants<V[Key], `${Depth}.`>>
  : never

type Replaced<V, Key, Variant> = Variant extends unknown
  ? { [K in keyof V]: K extends Key ? Variant : Untyped }
  : never
