import { copyMembers } from './common.js'
import type { Host } from './host.js'

function cannot(feature: string): Error {
  return new TypeError(
    `${feature} needs a host that Matchwright knows, and this expect is none of them: docs/compatibility.md ` +
      'has the list. A matcher that decides by itself, or through others of its set, works on any host.',
  )
}

function noEquality(): never {
  throw cannot('Deep equality, as in this.isEqual,')
}

/** Any other `expect`. Nothing is assumed of it but that it reads `pass` and `message`. */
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
  // A refusal then throws, which no host takes for a pass.
  positionOf: () => 'assertion',
  findMatcher: (name) => () => {
    throw cannot(`this.matchers.${name}`)
  },
  diff: () => undefined,
}
