// What the Jest entries use of Jest's types, which this package does not install. It is not published: in a user's
// project the real declarations stand here, and the matrix compiles against those.

declare module '@jest/globals' {
  export const expect: import('expect').BaseExpect & ((actual: unknown) => object)
}

declare module 'expect' {
  export interface BaseExpect {
    extend(matchers: object): void
  }
}

declare namespace jest {
  type JestMatchersShape<Plain, Settled> = Plain & { resolves: Settled }
}
