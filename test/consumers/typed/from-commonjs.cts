// An augmentation from a CommonJS file and one from an ES module must reach the same interface.
import 'matchwright'

declare module 'matchwright' {
  interface Assertion<T> {
    toComeFromCommonJs(other: T): void
  }
}
