// What the other entries use of their hosts' types, on the same terms as jest-ambient.d.ts.

declare module 'bun:test' {
  export interface Matchers<T> {
    toBe(expected: T): void
  }
  export const expect: { (actual: unknown): object; extend(matchers: object): void }
}

declare module '@rstest/core' {
  export const expect: { (actual: unknown): object; extend(matchers: object): void }
}

declare module '@playwright/test' {
  export const expect: { (actual: unknown): object; extend(matchers: object): unknown }
}
