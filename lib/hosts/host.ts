import type { MatcherResult } from '../types/definition.js'
import type { HostState } from '../types/host-state.js'

/** The matcher state. Each adapter adds the members that only its host has. */
export interface State extends HostState {
  isNot: boolean
  utils: HostState['utils'] & { printDiffOrStringify?: (...args: unknown[]) => string | undefined }
}

/** Where a matcher is being used. `either` is for a host that does not say. */
export type Position = 'assertion' | 'asymmetric' | 'either'

/** A matcher as hosts call it. */
export type HostMatcher = (this: State, received: unknown, ...args: unknown[]) => unknown

export interface Extensible {
  extend(matchers: object): unknown
  anything?: unknown
}

/** What another matcher returned. That matcher may not be ours, so the value is checked before use. */
export type Outcome = Partial<MatcherResult>

/** Runs one matcher as an assertion would. A mismatch is returned and not thrown, and no assertion is counted. */
export type Attempt = (received: unknown, args: unknown[], negated: boolean) => Outcome | PromiseLike<Outcome>

export interface GlobalExpect {
  anything?: unknown
  addSnapshotSerializer?(serializer: object): void
}

export interface Progress {
  currentTestName?: string
  assertionCalls: number
}

/** The async assertions of one test file that nobody has awaited so far. */
export interface Audit {
  /** Gives those that are still running a short time to finish. It never rejects. */
  settle(): Promise<void>
  /** The failures to report, once none of the file's code is left to run. */
  close(unhandledRejections?: unknown[]): Error[]
}

/** Where an async assertion was started. */
export interface Scope {
  /** The same object for every assertion of a test file. */
  file: object
  /** Called once for a file, to have the audit closed and its failures reported at the file's end. */
  atEnd(audit: Audit): void
  /** Whether a failure or a skip may have kept the code from reaching an `await` that it does have. */
  wasCutShort(): boolean
  /** Whether code that runs after `settle` could be what the assertion is waiting for. */
  mayDependOnTeardown?: boolean
}

interface MissingAwaitGuard<S extends State> {
  /** How many rejection handlers the host itself chains onto the promise that a matcher returns. */
  ownHandlers(state: S): number
  /** Whether the test gets a promise of the host's own making, so that its `await` cannot be seen. */
  hidesAwait?(state: S): boolean
  scopeOf(state: S): Scope | undefined
}

/** All that differs between hosts at run time. A host is reached through globals, never by import. */
export interface Host<S extends State = State> {
  /** Recognises the host from the call's own state, since one process may have several hosts loaded. */
  recognises(state: Partial<S>): boolean
  /** The state with every member of `HostState` as an own property, so that a spread keeps them. */
  adopt(state: S): S
  positionOf(state: S): Position

  findMatcher(name: string, state: S): Attempt | undefined
  /** The built-in `name` as it was before a matcher of ours took that name. */
  findReplaced?(name: string, state: S): Attempt | undefined
  /** Called on every host, loaded or not, when matchers with these names may be about to be registered. */
  beforeRegistering?(names: string[]): void
  /** Registers the set and gives the `expect` that has it, or undefined if `expect` needs nothing special. */
  register?(expect: Extensible, matchers: Record<string, HostMatcher>): object | undefined
  /** `expect[name]`, which makes asymmetric matchers, for a host that may have no `globalExpect`. */
  asymmetricForm?(name: string): unknown
  /** The current test and assertion count, which tell this assertion from an earlier one. */
  progress?(): Progress | undefined
  /** Whether `progress` counts an assertion once it has its verdict, and not when it starts. */
  countsAfterVerdict?: boolean
  /** The runner's own `expect`, where a global leads to it. */
  globalExpect?(): GlobalExpect | undefined

  /** The second argument of `expect(value, 'label')`, where the host leaves it out of a thrown error. */
  label?(state: S): string | undefined
  drawsDiff?(result: MatcherResult): boolean
  diff(result: MatcherResult, state: S): string | undefined
  /** Whether a new inline snapshot replaces the first text among the arguments, and not the last. */
  writesSnapshotFirst?: boolean

  /** Whether the host reports what this function throws at the place that called it. */
  isHelper?(definition: object): boolean
  /** The stack of the user's assertion, where the host has kept it for a call that comes later. */
  keptSite?(state: S): Error | undefined
  /** Keeps the assertion's place for an inline snapshot that an async matcher takes later. */
  rememberSite?(state: S, site: Error): void
  /** Whether the host made this failure in a promise callback, where the user's line has left the stack. */
  isStacklessFailure?(error: unknown, state: S): error is Error
  guard?: MissingAwaitGuard<S>
}
