import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { hostProject, runOn } from '../../support/hosts.js'

export const toolchains = ['vitest4', 'vitest5', 'jest30']

const HOST = { vitest4: 'Vitest 4', vitest5: 'Vitest 5', jest30: 'Jest 30' }
const COMPARISONS = [
  ['A passing assertion', 'wrapped', 'straight to `expect.extend`', 'straight', 1.1],
  ['A passing async assertion', 'wrappedLater', 'straight to `expect.extend`', 'straightLater', 2],
  ['Delegating to `toEqual`', 'delegated', 'nested `expect()`', 'nested', 0.85],
  ['The same under `.not`', 'delegatedNot', 'nested `expect()`', 'nestedNot', 0.85],
]

export async function* rows() {
  const measure = { 'measure.js': readFileSync(new URL('../measure.js', import.meta.url), 'utf8') }
  for (const host of toolchains) {
    const project = hostProject(host, 'test/bench/assertions', measure)
    const { code, output } = await runOn(host, project)
    assert.equal(code, 0, output)
    const samples = JSON.parse(project.read('samples.json'))
    const inMicroseconds = (name) => samples[name].map((nanoseconds) => nanoseconds / 1000)

    for (const [work, ours, baseline, theirs, atMost] of COMPARISONS) {
      const [subject, against] = [ours, theirs].map(inMicroseconds)
      yield { work: `${work} (${HOST[host]})`, baseline, unit: 'µs', subject, against, atMost }
    }
  }
}
