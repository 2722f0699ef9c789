/**
 * The custom matchers of `expect(value)`, where `T` is the type of `value`. Add yours to it, and a
 * `matchwright/types/*` entry attaches it to your runner's `expect`.
 *
 * @example
 * declare module 'matchwright' {
 *   interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- augmentations fill it, and must repeat the name T
export interface Assertion<T> {}
