export type Tester = (
  this: { equals: Equals },
  a: unknown,
  b: unknown,
  testers: Tester[],
) => boolean | undefined

type Equals = (a: unknown, b: unknown, testers?: Tester[], strict?: boolean) => boolean

type Colour = (text: string) => string

interface HintOptions {
  comment?: string
  expectedColor?: Colour
  isDirectExpectCall?: boolean
  isNot?: boolean
  promise?: string
  receivedColor?: Colour
  secondArgument?: string
  secondArgumentColor?: Colour
}

/** The part of the matcher state that every host has, or is given. */
export interface HostState {
  /** True under `.not`. The host negates `pass` for you: use this only to word a message. */
  readonly isNot: boolean
  /** `'resolves'`, `'rejects'` or `''`; undefined in asymmetric position. */
  readonly promise?: string
  /** The host's bare comparison, which ignores what Sets and Maps hold. Prefer `isEqual`. */
  readonly equals: Equals
  readonly customTesters: Tester[]
  readonly currentTestName?: string
  readonly testPath?: string
  readonly expand?: boolean
  /** On Playwright, how many milliseconds an assertion may keep retrying. */
  readonly timeout?: number
  readonly utils: {
    EXPECTED_COLOR: Colour
    RECEIVED_COLOR: Colour
    INVERTED_COLOR: Colour
    BOLD_WEIGHT: Colour
    DIM_COLOR: Colour
    diff: (expected: unknown, received: unknown, options?: object) => string | null | undefined
    matcherHint: (name: string, received?: string, expected?: string, options?: HintOptions) => string
    printExpected: (value: unknown) => string
    printReceived: (value: unknown) => string
    printWithType: <V>(name: string, value: V, print: (value: V) => string) => string
    stringify: (value: unknown, maxDepth?: number) => string
    iterableEquality: Tester
    subsetEquality: Tester
  }
}
