// Named to be read last, after from-commonjs.cts.
import 'matchwright'

declare module 'matchwright' {
  interface Assertion<T> {
    toComeFromEsm(other: T): void
  }
}
