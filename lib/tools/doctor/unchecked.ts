// Says what doctor could not check, so that its silence is never taken for an all-clear.
import { builtInsOf, namesOf } from '../analysis/index.js'
import { typeCheckCommands } from '../project/commands.js'
import type { CheckInput } from './failures/index.js'
import { explainedBy, type Finding, groupBy } from './finding.js'
import { includesFile } from './ts-projects.js'
import { UNCHECKED } from './wording/unchecked.js'

export function listUnchecked(input: CheckInput, findings: Finding[]): string[] {
  const { answers, undecided, componentTests, pkg, project } = input
  // These findings already say that a matcher is not registered in time, and why.
  const explained = explainedBy(findings.filter(({ code }) => code === 'unawaited-import'))
  const open = undecided.filter(({ name }) => !explained.has(name))
  const reasons = groupBy(
    [...groupBy(open, ({ name }) => name).values()].map(([first]) => first),
    ({ reason }) => reason,
  )
  return [
    ...uncheckedTypes(input),
    ...(componentTests.length > 0
      ? [UNCHECKED.components(componentTests, typeCheckCommands(pkg, project.configFile))]
      : []),
    ...answers.unchecked.map(({ label, reason }) => UNCHECKED.runner(label, reason)),
    ...[...reasons].map(([reason, group]) =>
      UNCHECKED.registration(namesOf(group), reason, group[0].canProbe),
    ),
  ]
}

function uncheckedTypes({
  tsProjects,
  project,
  expects,
  testFiles,
  program,
  runnerOf,
}: CheckInput): string[] {
  if (tsProjects.length === 0) return [UNCHECKED.noTests(project.configFile)]
  const left = expects.filter(({ file, host, uses }) => {
    const runner = runnerOf.get(file)
    const isCustom = ({ name }: { name: string }): boolean =>
      runner ? !builtInsOf(program, runner).has(name) : host !== undefined
    return (
      testFiles.has(file) &&
      uses.some(isCustom) &&
      !tsProjects.some((tsProject) => includesFile(tsProject, file))
    )
  })
  return left.length > 0 ? [UNCHECKED.testsOutside(left.map(({ file }) => file))] : []
}
