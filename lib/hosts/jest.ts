import { attemptFunction } from './function-matcher.js'
import type { Host, JestTest, PendingAssertion, State } from './host.js'
import { onlyInAssertion } from './position.js'
import { fileProvisionally, remove } from './provisional-failure.js'
import { hostGlobal, registeredMatchers } from './registry.js'

interface CircusState {
  currentlyRunningTest?: JestTest | null
  unhandledErrors: unknown[]
}

export const jest: Host = {
  findMatcher(name, state) {
    const matcher = registeredMatchers()[name]
    if (!matcher) return undefined
    const attempt = attemptFunction(matcher, state)
    return name.endsWith('Snapshot') ? onlyInAssertion(name, state, attempt) : attempt
  },
  label: () => undefined,
  drawsDiff: () => false,
  diff: ({ actual, expected }, state) =>
    state.utils.printDiffOrStringify(expected, actual, 'Expected', 'Received', state.expand !== false),
  rememberSite(state, site) {
    state.error ??= site
  },
  isStacklessFailure: (_error): _error is Error => false,
  holdRunOpen,
}

function holdRunOpen(assertion: PendingAssertion, state: State): void {
  const circus = circusState()
  if (!circus) return
  // Jest 29 does not say which of several concurrent tests is running; the file fails instead.
  const running = state.currentConcurrentTestName?.() ? undefined : circus.currentlyRunningTest
  const candidate = state.currentTestIdentity?.() ?? running
  const test = candidate?.status === 'done' ? undefined : candidate
  const errors = test?.errors ?? circus.unhandledErrors

  fileProvisionally(assertion, (problem) => {
    if (test?.status !== 'done') errors.push(problem)
    // Once the test has been reported, its failure stands.
    return () => test?.status === 'done' || remove(errors, problem)
  })
}

/** jest-circus keeps its state on the global object, under a symbol that is not in the registry. */
function circusState(): CircusState | undefined {
  return Object.getOwnPropertySymbols(globalThis)
    .filter((symbol) => symbol.description === 'JEST_STATE_SYMBOL')
    .map((symbol) => hostGlobal<CircusState>(symbol))[0]
}
