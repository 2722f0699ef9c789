type IsSame<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false

/** tsd's `expectType` for any compiler: tsd brings its own TypeScript, and the matrix must try the user's. */
export declare function exactly<Expected>(): <Actual>(
  actual: Actual,
  ...mismatch: IsSame<Actual, Expected> extends true ? [] : [expected: Expected]
) => void
