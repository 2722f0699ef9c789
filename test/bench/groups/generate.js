import fs from 'node:fs'
import { consumer } from '../../support/consumer.js'
import { measure, measureCompiler } from '../generate/measure-command.js'
import { projectFiles } from '../generate/project.js'
import { interleave, row } from '../measure.js'

export const toolchains = ['vitest4']

const COMPANION = 'matchwright-env.d.ts'

function generate(project, matchers) {
  fs.rmSync(project.path(COMPANION), { force: true })
  const wrote = new RegExp(`^Wrote ${COMPANION} \\(${matchers} matchers\\)`)
  return measure(project, project.consumer.bin('matchwright'), ['generate'], wrote)
}

async function* againstCompiler(project) {
  const samples = await interleave(
    {
      subject: () => generate(project, 100),
      against: () => measureCompiler(project),
    },
    { rounds: 5 },
  )
  yield row('`generate`, 100 matchers among 500 test files', '`tsc --noEmit` 6.0', 'ms', samples, 0.75)
  yield row('The same, peak memory', '`tsc --noEmit` 6.0', 'MB', samples, 1)
}

/** One test file of the 500, so that the plugin's check of the whole project is as large a share as it can be. */
async function* withPlugin(project) {
  // The plugin would print a line if it wrote the file.
  const quietPass = /^(?![^]*\[matchwright\])[^]*Tests +4 passed/
  const run = (config) =>
    measure(project, project.consumer.bin('vitest'), ['run', '-c', config, 'order-7.test'], quietPass)
  const against = () => run('plain.config.js')
  const subject = () => run('plugin.config.js')
  const afterEdit = () => {
    fs.appendFileSync(project.path('test/order-8.test.js'), '// edited\n')
    return subject()
  }
  const samples = await interleave({ subject, afterEdit, against }, { rounds: 11 })
  yield row(
    '`vitest run` on one of the 500 files with the plugin, nothing changed',
    'without it',
    'ms',
    samples,
    1.1,
  )
  yield row('The same, after editing a test', 'without it', 'ms', { ...samples, subject: samples.afterEdit })
}

/** Start-up outweighs 100 matchers, so growth is judged on what each size adds to a project of 10. */
async function* growth(tools) {
  const cases = [10, 500, 1000].map((matchers) => {
    const project = tools.project(projectFiles({ matchers, tests: 10 }))
    return [matchers, () => generate(project, matchers)]
  })
  const samples = await interleave(Object.fromEntries(cases), { rounds: 5 })
  const added = (size) =>
    samples[size].map(({ ms, MB }, round) => ({
      ms: ms - samples[10][round].ms,
      MB: MB - samples[10][round].MB,
    }))
  const whole = { subject: samples[1000], against: samples[10] }
  const extra = { subject: added(1000), against: added(500) }
  yield row('`generate`, 1,000 matchers', '10 matchers', 'ms', whole)
  yield row('Time that 1,000 matchers add (linear is 2x)', 'that 500 add', 'ms', extra, 2.5)
  yield row('Memory that 1,000 matchers add (linear is 2x)', 'that 500 add', 'MB', extra, 2.5)
}

export async function* rows() {
  const tools = consumer('vitest4')
  const project = tools.project(projectFiles({ matchers: 100, tests: 500 }))
  await generate(project, 100)
  yield* againstCompiler(project)
  yield* withPlugin(project)
  yield* growth(tools)
}
