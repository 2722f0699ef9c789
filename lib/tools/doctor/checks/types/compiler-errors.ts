// The errors that no other check has found a cause for.
import { typeCheckCommands } from '../../../project/commands.js'
import { type CompileError, EXPECT } from '../../failures/compile-errors.js'
import type { CheckInput } from '../../failures/index.js'
import { explainedBy, type Finding, groupBy } from '../../finding.js'
import { FIXES } from '../../wording/fixes.js'

export function checkCompilerErrors(
  { errors, pkg, unregistered }: CheckInput,
  problems: Finding[],
): Finding[] {
  const explained = explainedBy(problems)
  const calls = errors.filter(({ name }) => name !== undefined && !explained.has(name))
  const isUnknown = ({ name }: CompileError): boolean =>
    unregistered.some((call) => call.name === name && !call.isTyped)
  // One fault in the set-up causes errors on its correct lines too, so they are shown only if no cause was found.
  const setUp = problems.length === 0 ? errors.filter(({ name }) => name === undefined) : []

  return [...groupBy([...setUp, ...calls.filter((error) => !isUnknown(error))], ({ name }) => name)].map(
    ([name, [first, ...rest]]) => {
      const { file, line } = first.diagnostic.place
      return {
        code: 'compile-error',
        facts: { name, error: describeError(first), others: rest.length },
        file,
        line,
        fix: FIXES.followCompiler(typeCheckCommands(pkg, first.tsProject.config?.file)),
      }
    },
  )
}

export function checkUnusedDirectives({ unusedDirectives }: CheckInput): Finding[] {
  return unusedDirectives.map(
    ({
      name = EXPECT,
      diagnostic: {
        place: { file, line },
      },
    }) => ({ code: 'unused-directive', facts: { name }, file, line, fix: FIXES.deleteDirective() }),
  )
}

export function describeError({ diagnostic }: CompileError): string {
  return `TS${diagnostic.code}: ${diagnostic.message}`
}
