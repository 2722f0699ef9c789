// Which parameters of a generic definition have a type of their own, whatever its type parameters are. The compiler
// cannot be asked, so it is given two comparisons that come out differently for a parameter that depends on them.
import type { Primitive } from './can-be.js'
import type { Untyped } from './untyped.js'

/** Fits no type that a user wrote, unless that type takes any object or any key. */
export interface Stranger {
  '~stranger': never
}

/**
 * For each of the erased arguments `Args` of `F`: its type in a tuple, or as a `hint` if an argument may have more keys
 * than it lists, or `false` if it says nothing reliable.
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
 * As the target of a comparison, `F` keeps its type parameters. So this holds when `Args` takes all that `F` may take,
 * which the erasure of `keyof T` does not. The `Stranger` among them stops a method from being compared both ways.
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
 * Each way to put a `Stranger` in a place of `V` where the compiler looks for unknown keys. Where that would go too
 * far, the variant is `V` itself, which `F` takes, so the parameter gets no type of its own.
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

/** An optional callback is no method. */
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
