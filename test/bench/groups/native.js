// The tools on TypeScript 7, against that compiler's own `tsc`.
import fs from 'node:fs'
import { consumer } from '../../support/consumer.js'
import { measure, measureCompiler } from '../generate/measure-command.js'
import { projectFiles } from '../generate/project.js'
import { interleave, row } from '../measure.js'

export const toolchains = ['vitest5']

const BASELINE = '`tsc --noEmit` 7.1'

/** The command's own peak, and that of each native compiler, which cannot report it. Linux only. */
async function withMemory(project, run) {
  const peaks = new Map()
  const look = () => {
    for (const pid of fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
      try {
        if (fs.readlinkSync(`/proc/${pid}/cwd`) !== project.dir) continue
        if (!/\/(?:tsc|cli\.js)\0/.test(fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8'))) continue
        const kB = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1]
        peaks.set(pid, Math.max(peaks.get(pid) ?? 0, kB / 1024))
      } catch {
        // It has ended.
      }
    }
  }
  const timer = setInterval(look, 5)
  await run().finally(() => clearInterval(timer))
  return { MB: [...peaks.values()].reduce((sum, peak) => sum + peak) }
}

export async function* rows() {
  const files = projectFiles({ matchers: 100, tests: 500 })
  const project = consumer('vitest5').project(files, { 'vitest.config.js': files['plain.config.js'] })
  const run = (args, expected) => measure(project, project.consumer.bin('matchwright'), args, expected)
  const generate = () => {
    fs.rmSync(project.path('matchwright-env.d.ts'), { force: true })
    return run(['generate'], /^Wrote \S+ \(100 matchers\)/)
  }
  const against = () => measureCompiler(project)
  // On this toolchain's Node, the compiler takes the place of the process that starts it.
  const compilerAndNode = async () => ({
    MB: (await withMemory(project, against)).MB + (await measure(project, '--eval', ['0'], /^$/)).MB,
  })
  await generate()

  project.add({ 'load-only.js': fs.readFileSync(new URL('../generate/load-only.js', import.meta.url)) })
  const floor = { subject: () => measure(project, 'load-only.js', [], /^$/), against }
  const least = 'The least that a tool can take: Node, the API and a program of the setup file'
  yield row(least, BASELINE, 'ms', await interleave(floor, { rounds: 9 }))

  for (const [name, subject, atMost] of [
    ['generate', generate, 0.6],
    ['doctor', () => run(['doctor'], /^Found no problems with the 100 matchers/), 1.25],
  ]) {
    const times = await interleave({ subject, against }, { rounds: 9 })
    yield row(`\`${name}\` on TypeScript 7, 100 matchers among 500 test files`, BASELINE, 'ms', times, atMost)
    if (process.platform !== 'linux') continue
    // Apart from the timing, since looking takes time.
    const cases = { subject: () => withMemory(project, subject), against: compilerAndNode }
    const peaks = await interleave(cases, { rounds: 3, warmUp: 0 })
    yield row('The same, peak memory with its compiler', `${BASELINE} and an idle Node`, 'MB', peaks, 1)
  }
}
