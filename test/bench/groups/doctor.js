import { consumer } from '../../support/consumer.js'
import { measure, measureCompiler } from '../generate/measure-command.js'
import { projectFiles } from '../generate/project.js'
import { interleave, row } from '../measure.js'

export const toolchains = ['vitest4']

async function* onProject(builtIns, share) {
  const files = projectFiles({ matchers: 100, tests: 700, builtIns })
  const project = consumer('vitest4').project(files, { 'vitest.config.js': files['plain.config.js'] })
  const run = (args, expected) => measure(project, project.consumer.bin('matchwright'), args, expected)
  await run(['generate'], /^Wrote/)

  // It prints this only if the runner has answered.
  const subject = () => run(['doctor'], /^Found no problems with the 100 matchers/)
  const samples = await interleave({ subject, against: () => measureCompiler(project) }, { rounds: 5 })
  const baseline = '`tsc --noEmit` 6.0'
  yield row(
    `\`doctor\` on 700 test files with the runner asked, ${share} assertions custom`,
    baseline,
    'ms',
    samples,
    0.75,
  )
  yield row('The same, peak memory of its largest process', baseline, 'MB', samples, 1)

  const summed = samples.subject.map(({ peaks }) => ({ MB: peaks.reduce((sum, peak) => sum + peak) }))
  yield row("The same, with the peak of the runner's process added", baseline, 'MB', {
    ...samples,
    subject: summed,
  })
}

/** Doctor has the compiler check each call of a custom matcher and no other, so their share sets its time. */
export async function* rows() {
  yield* onProject(4, 'one in six')
  yield* onProject(0, 'one in two')
}
