import type { Untyped } from './untyped.js'

/**
 * Parameters whose type parameters have been erased, mended where that made them too strict: `keyof T` became never,
 * and `(item: T) => boolean` a function that must take anything.
 */
export type Loosened<Params> = { [Index in keyof Params]: LoosenedParameter<Params[Index]> }

type LoosenedParameter<Erased> = [NonNullable<Erased>] extends [never] ? unknown : LoosenedCallback<Erased>

type LoosenedCallback<F> = F extends (...params: infer Params) => infer Returned
  ? object extends Params[number]
    ? (
        ...params: { [Index in keyof Params]: object extends Params[Index] ? Untyped : Params[Index] }
      ) => Returned
    : F
  : F
