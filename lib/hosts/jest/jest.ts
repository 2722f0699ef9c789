import { diffAsJest, hostGlobal, positionByMode, unsupported } from '../common.js'
import { attemptFunction } from '../function-matcher.js'
import type { Host, HostMatcher } from '../host.js'
import { jestScope } from './file-end.js'
import { isBuiltIn, registry, type JestState } from './privates.js'

const replaced = new Map<string, HostMatcher>()

/** Jest, and its `expect` package under any other runner. */
export const jest: Host<JestState> = {
  recognises: (state) => typeof state.dontThrow === 'function' && state.utils !== undefined,
  // Before 29.4 there are no testers.
  adopt: (state) =>
    state.customTesters ? state : { ...state, customTesters: registry()?.customEqualityTesters ?? [] },
  positionOf: positionByMode,

  findMatcher(name, state) {
    const matchers = registry()?.matchers
    if (!matchers) throw unsupported('Jest', 'this.matchers', 'registry of matchers')
    const matcher = matchers[name]
    return matcher && attemptFunction(matcher, state)
  },
  findReplaced(name, state) {
    const matcher = replaced.get(name)
    return matcher && attemptFunction(matcher, state)
  },
  beforeRegistering(names) {
    const matchers = registry()?.matchers
    for (const name of names) {
      const matcher = matchers?.[name]
      // Jest registers its snapshot matchers in the same way as custom ones.
      const isOriginal =
        matcher && (isBuiltIn(matcher) || /^to(Match|ThrowErrorMatching)(Inline)?Snapshot$/.test(name))
      if (isOriginal && !replaced.has(name)) replaced.set(name, matcher)
    }
  },
  progress: () => registry()?.state,
  countsAfterVerdict: true,
  globalExpect: () => hostGlobal('expect'),

  diff: diffAsJest,
  keptSite: (state) => (state.promise ? state.error : undefined),
  rememberSite(state, site) {
    state.error ??= site
  },
  guard: { ownHandlers: () => 1, hidesAwait: (state) => Boolean(state.promise), scopeOf: jestScope },
}
