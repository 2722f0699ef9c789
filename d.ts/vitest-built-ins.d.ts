import type { Delegate } from '../dist/declarations/types/built-ins.js'

declare module '../dist/declarations/types/built-ins.js' {
  interface BuiltInMatchers {
    toBeOneOf: Delegate<[options: unknown[]]>
    toBeTypeOf: Delegate<
      [type: 'bigint' | 'boolean' | 'function' | 'number' | 'object' | 'string' | 'symbol' | 'undefined']
    >
    toSatisfy: <V>(received: V, predicate: (value: V) => boolean, message?: string) => ReturnType<Delegate>
    toHaveBeenCalledOnce: Delegate
    toHaveBeenCalledExactlyOnceWith: Delegate<unknown[]>
    toHaveBeenCalledBefore: Delegate<[mock: object, failIfNoFirstInvocation?: boolean]>
    toHaveBeenCalledAfter: Delegate<[mock: object, failIfNoFirstInvocation?: boolean]>
    toHaveResolved: Delegate
    toHaveResolvedTimes: Delegate<[times: number]>
    toHaveResolvedWith: Delegate<[value: unknown]>
    toHaveLastResolvedWith: Delegate<[value: unknown]>
    toHaveNthResolvedWith: Delegate<[nth: number, value: unknown]>
  }
}
