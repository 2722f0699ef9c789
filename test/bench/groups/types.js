import assert from 'node:assert/strict'
import { consumer } from '../../support/consumer.js'
import { interleave } from '../measure.js'
import { suite } from '../types/project.js'

export const toolchains = ['vitest4', 'vitest5']

const COMPILER = { vitest4: 'Vitest 4, TypeScript 6', vitest5: 'Vitest 5, TypeScript 7' }
const rounds = Number(process.env.ROUNDS ?? 9)

async function compile(project) {
  // Given gc, tsc collects before it reports its memory.
  const args = ['--expose-gc', project.consumer.bin('typescript', 'tsc'), '--extendedDiagnostics']
  const start = performance.now()
  const { code, output } = await project.node(args)
  const time = performance.now() - start
  assert.equal(code, 0, output)
  const figure = (label) => Number(new RegExp(`^${label}: +(\\d+)`, 'm').exec(output)[1])
  return { time, memory: figure('Memory used') / 1024, instantiations: figure('Instantiations') }
}

export async function* rows() {
  for (const toolchain of toolchains) {
    for (const [language, way] of [
      ['ts', 'MatchersOf'],
      ['js', 'companion'],
    ]) {
      const [ours, theirs] = [way, 'by hand'].map((kind) =>
        consumer(toolchain).project(suite(toolchain, language, kind)),
      )
      if (way === 'companion') assert.equal((await ours.matchwright(['generate'])).code, 0)
      const samples = await interleave(
        { ours: () => compile(ours), theirs: () => compile(theirs) },
        { rounds },
      )

      for (const [measure, unit, atMost] of [
        ['time', 'ms', 1.15],
        ['memory', 'MB', 1.15],
        ['instantiations', ''],
      ]) {
        yield {
          work: `\`tsc\` ${measure}, ${way} (${COMPILER[toolchain]})`,
          baseline: 'hand-written',
          unit,
          subject: samples.ours.map((sample) => sample[measure]),
          against: samples.theirs.map((sample) => sample[measure]),
          atMost,
        }
      }
    }
  }
}
