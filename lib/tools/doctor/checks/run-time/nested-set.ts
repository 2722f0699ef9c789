import { ts } from '../../../compiler/index.js'
import type { Examination } from '../../symptoms/index.js'
import type { Finding } from '../../finding.js'

/** `expect.extend({ matchers })` registers one matcher of that name, which is no function. */
export function checkNestedSet({ registrations }: Examination): Finding[] {
  return registrations
    .flatMap(({ matchers }) => matchers)
    .flatMap(({ name, declaration, getType, file, line }) => {
      if (!ts.isShorthandPropertyAssignment(declaration)) return []
      const type = getType()
      const members = type.getProperties().map((member) => member.name)
      if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return []
      if (type.getSymbol()?.name === 'Function') return []
      return {
        file,
        line,
        cause: `${name} is an object, and it is registered as one matcher of that name. Its members are not registered.`,
        fix: `Spread it, in place of ${name}:`,
        code: [`...${name}`],
        explains: [name, ...members],
      }
    })
}
