// The errors that no other check has found a cause for.
import { typeCheckCommands } from '../../../project/commands.js'
import { counted } from '../../../project/counted.js'
import { explainedBy, type Finding, groupBy } from '../../finding.js'
import { type CompileError, EXPECT } from '../../symptoms/compile-errors.js'
import type { Examination } from '../../symptoms/index.js'

export function checkCompilerErrors({ errors, pkg, unmet }: Examination, problems: Finding[]): Finding[] {
  const explained = explainedBy(problems)
  const calls = errors.filter(({ name }) => name !== undefined && !explained.has(name))
  const isUnknown = ({ name }: CompileError): boolean =>
    unmet.some((call) => call.name === name && !call.isTyped)
  // A fault in the set-up draws errors all over it, right lines included.
  const setUp = problems.length === 0 ? errors.filter(({ name }) => name === undefined) : []

  return [...groupBy([...setUp, ...calls.filter((error) => !isUnknown(error))], ({ name }) => name)].map(
    ([name, [first, ...rest]]) => {
      const { file, line } = first.diagnostic.place
      const subject = !name
        ? 'The set-up of the matchers'
        : name === EXPECT
          ? 'This expect'
          : `This call of ${name}`
      const more = rest.length > 0 ? ` It has ${counted(rest.length, 'more error')} elsewhere.` : ''
      return {
        file,
        line,
        cause: `${subject} does not compile. ${describeError(first)}${more}`,
        fix: 'Correct it as the compiler says. To see every error, run:',
        code: typeCheckCommands(pkg, first.view.config?.file),
      }
    },
  )
}

export function describeError({ diagnostic }: CompileError): string {
  return `TS${diagnostic.code}: ${diagnostic.message}`
}
