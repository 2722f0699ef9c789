import 'matchwright/types/vitest'
import type { MatchersOf } from 'matchwright'
import type { matchers } from './matchers.js'

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}
