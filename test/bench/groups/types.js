import assert from 'node:assert/strict'
import { consumer } from '../../support/consumer.js'
import { interleave, row } from '../measure.js'
import { suite } from '../types/project.js'

export const toolchains = ['vitest4', 'vitest5']

const COMPILER = { vitest4: 'Vitest 4, TypeScript 6', vitest5: 'Vitest 5, TypeScript 7' }
/** TypeScript 7 takes a sixth of the time, and varies more. */
const ROUNDS = { vitest4: 9, vitest5: 31 }

async function compile(project) {
  // Given gc, tsc collects before it reports its memory.
  const args = ['--expose-gc', project.consumer.bin('typescript', 'tsc'), '--extendedDiagnostics']
  const start = performance.now()
  const { code, output } = await project.node(args)
  const ms = performance.now() - start
  assert.equal(code, 0, output)
  const figure = (label) => Number(new RegExp(`^${label}: +(\\d+)`, 'm').exec(output)[1])
  return { ms, MB: figure('Memory used') / 1024, instantiations: figure('Instantiations') }
}

/** Each is compared with hand-written declarations in the same language. */
const SUITES = [
  { language: 'ts', way: 'MatchersOf', atMost: 1.15 },
  { language: 'ts', way: 'MatchersOf', isDistinct: true, atMost: 1.15 },
  { language: 'js', way: 'companion', atMost: 1.15 },
  { language: 'ts', way: 'by hand, mapped' },
]

export async function* rows() {
  for (const toolchain of toolchains) {
    for (const { language, way, isDistinct, atMost } of SUITES) {
      const [subject, against] = [way, 'by hand'].map((kind) =>
        consumer(toolchain).project(suite(toolchain, language, kind, isDistinct)),
      )
      if (way === 'companion') assert.equal((await subject.matchwright(['generate'])).code, 0)
      const samples = await interleave(
        { subject: () => compile(subject), against: () => compile(against) },
        { rounds: ROUNDS[toolchain] },
      )
      const label = isDistinct ? `${way}, a new type at each call` : way
      const work = (measure) => `\`tsc\` ${measure}, ${label} (${COMPILER[toolchain]})`
      yield row(work('time'), 'by hand', 'ms', samples, atMost)
      yield row(work('memory'), 'by hand', 'MB', samples, atMost)
      yield row(work('instantiations'), 'by hand', 'instantiations', samples)
    }
  }
}
