import { ts } from '../../../compiler/index.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { FIXES } from '../../wording/fixes.js'

/** `expect.extend({ matchers })` registers a single matcher named `matchers`, which is not a function. */
export function checkNestedSet({ registrations }: CheckInput): Finding[] {
  return registrations
    .flatMap(({ matchers }) => matchers)
    .flatMap(({ name, declaration, getType, file, line }) => {
      if (!ts.isShorthandPropertyAssignment(declaration)) return []
      const type = getType()
      const members = type.getProperties().map((member) => member.name)
      if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return []
      if (type.getSymbol()?.name === 'Function') return []
      return {
        code: 'nested-set',
        facts: { name },
        file,
        line,
        fix: FIXES.spread(name),
        explains: [name, ...members],
      }
    })
}
