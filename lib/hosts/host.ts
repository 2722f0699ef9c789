import type { MatcherResult } from '../types/definition.js'
import type { HostState } from '../types/host-state.js'

/** The matcher state, with the members that only some hosts have. */
export interface State extends HostState {
  isNot: boolean
  /** Jest */
  dontThrow?: () => void
  error?: Error
  currentConcurrentTestName?: () => string | undefined
  /** Jest 30 */
  currentTestIdentity?: () => JestTest | undefined
  /** Vitest */
  soft?: boolean
  poll?: boolean
  /** Vitest 4.1 and later */
  task?: VitestTask
  assertion?: ChaiAssertion
  utils: HostState['utils'] & { printDiffOrStringify: (...args: unknown[]) => string | undefined }
}

export interface ChaiAssertion {
  __flags: Record<string, unknown>
}

export interface VitestTask {
  file?: VitestTask
  concurrent?: boolean
  result?: { state: string; duration?: number; errors?: unknown[] }
  context?: { onTestFinished(hook: () => Promise<void>): void }
}

export interface JestTest {
  errors: unknown[]
  status?: string | null
}

/** What another matcher gave. It may be anybody's, so it is checked before use. */
export type Outcome = Partial<MatcherResult>

/** Runs one matcher as an assertion would, but a mismatch is an outcome and nothing is counted. */
export type Attempt = (received: unknown, args: unknown[], negated: boolean) => Outcome | PromiseLike<Outcome>

/** An async assertion that the test may have forgotten to await. */
export interface PendingAssertion {
  readonly running: boolean
  /** Fulfils when it stops running. */
  readonly settled: Promise<void>
  readonly lastFailure?: { error: unknown }
  /** Set by a host that will report a dropped failure. Otherwise that is an unhandled rejection. */
  claimed: boolean
  onChange?: () => void
  /** The error to report if the test ended now. */
  problem(): Error | undefined
  explain(failure?: { error: unknown }): Error
}

/** All that differs between runners at run time. A host is reached through globals, never by import. */
export interface Host {
  findMatcher(name: string, state: State): Attempt | undefined
  /** The second argument of `expect(value, 'label')`. */
  label(state: State): string | undefined
  drawsDiff(result: MatcherResult): boolean
  diff(result: MatcherResult, state: State): string | undefined
  /** Keeps the assertion's place for an inline snapshot that an async matcher takes later. */
  rememberSite(state: State, site: Error): void
  isStacklessFailure(error: unknown): error is Error
  /** Sees to it that the run cannot end green while the assertion is unfinished or its failure dropped. */
  holdRunOpen(assertion: PendingAssertion, state: State): void
}
