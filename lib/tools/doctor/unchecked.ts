// Says what doctor could not check, so that its silence is never taken for an all-clear.
import { builtInsOf, namesOf } from '../analysis/index.js'
import { typeCheckCommands } from '../project/commands.js'
import { shown } from '../project/paths.js'
import { groupBy, listOf, namesAre } from './finding.js'
import type { Examination } from './symptoms/index.js'
import { sees } from './views.js'

export function listUnchecked(examination: Examination): string[] {
  const { answers, doubts, unjudged, pkg, project } = examination
  const reasons = groupBy(
    [...groupBy(doubts, ({ name }) => name).values()].map(([first]) => first),
    ({ reason }) => reason,
  )
  return [
    ...uncheckedTypes(examination),
    ...(unjudged.length > 0
      ? [
          `The arguments of matchers in ${listOf(unjudged.map(shown))}, where types come from components. Run \`${typeCheckCommands(pkg, project.configFile).join(' && ')}\`.`,
        ]
      : []),
    ...answers.unchecked.map(({ label, reason }) => `What ${label} loads: ${reason}.`),
    ...[...reasons].map(([reason, group]) => `Whether ${namesAre(namesOf(group))} registered: ${reason}.`),
  ]
}

function uncheckedTypes({ views, project, expects, testFiles, program, runnerOf }: Examination): string[] {
  const advice = 'Include the tests, or name their config with --project.'
  if (views.length === 0) {
    return [
      `Types: ${project.configFile ? shown(project.configFile) : 'the project'} includes no file that uses expect. ${advice}`,
    ]
  }
  const left = expects.filter(({ file, host, uses }) => {
    const runner = runnerOf.get(file)
    const isCustom = ({ name }: { name: string }): boolean =>
      runner ? !builtInsOf(program, runner).has(name) : host !== undefined
    return testFiles.has(file) && uses.some(isCustom) && !views.some((view) => sees(view, file))
  })
  return left.length > 0
    ? [
        `Types in ${listOf(left.map(({ file }) => shown(file)))}, outside the configs that were read. ${advice}`,
      ]
    : []
}
