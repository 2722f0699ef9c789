import { copyMembers } from './common.js'
import type { Host } from './host.js'

function cannot(feature: string): Error {
  return new TypeError(
    `${feature} needs a host that Matchwright knows, but the matcher was called directly or by another kind of ` +
      'expect. To test a matcher, register it and call it through expect(value): see "Testing a matcher" in ' +
      'node_modules/matchwright/docs/writing-matchers.md. docs/compatibility.md lists the hosts.',
  )
}

function noEquality(): never {
  throw cannot('Deep equality, as in this.isEqual,')
}

/** The adapter for any other `expect`. It assumes only that the host reads `pass` and `message`. */
export const unknown: Host = {
  recognises: () => true,
  adopt(state) {
    const copy = copyMembers(state)
    const utils = copyMembers(copy.utils)
    utils.iterableEquality ??= noEquality
    return {
      ...copy,
      utils,
      customTesters: copy.customTesters ?? [],
      // Without the host's own tester, there is no knowing what its `equals` makes of a Set.
      equals: (a, b, testers, strict) =>
        typeof copy.equals !== 'function' || testers?.includes(noEquality)
          ? noEquality()
          : state.equals(a, b, testers, strict),
    }
  },
  // In this position a refusal throws, which no host can mistake for a pass.
  positionOf: () => 'assertion',
  findMatcher: (name) => () => {
    throw cannot(`this.matchers.${name}`)
  },
  diff: () => undefined,
}
