import fs from 'node:fs'
import { consumer } from '../../support/consumer.js'
import { interleave } from '../measure.js'

export const toolchains = ['vitest4', 'jest30']

function orThrow({ code, output }) {
  if (code !== 0) throw new Error(output)
}

async function collections() {
  const project = consumer('vitest4').project('test/bench/pack', {
    'vitest.config.js': "export default { test: { include: ['collections.js'], testTimeout: 600_000 } }",
    'measure.js': fs.readFileSync(new URL('../measure.js', import.meta.url)),
  })
  orThrow(await project.vitest())
  return JSON.parse(project.read('rows.json'))
}

/** A test file that times `load`, and then shows that it worked. */
const timing = (imports, load) => `${imports}
  test('loads', async () => {
    const start = performance.now()
    ${load}
    fs.writeFileSync('ms', String(performance.now() - start))
    expect('ab').toStartWith('a')
    expect('ab').not.toStartWith('b')
  })`

const VITEST = "import fs from 'node:fs'\nimport { expect, test } from 'vitest'"
const JEST = "const fs = require('node:fs')"

/** Each sample is a new run. The warm-up fills Jest's cache, as a user's first run does. */
async function loading(host, toolchain, files) {
  const project = consumer(toolchain).project(files)
  const sample = (file) => async () => {
    orThrow(await project[host.toLowerCase()]([file]))
    return Number(project.read('ms'))
  }
  const samples = await interleave(
    { subject: sample('subject.test'), against: sample('against.test') },
    { rounds: 7 },
  )
  return {
    work: `Loading and registering the pack on ${host}`,
    baseline: 'jest-extended 7',
    unit: 'ms',
    ...samples,
    atMost: 0.25,
  }
}

export async function* rows() {
  yield await loading('Vitest', 'vitest4', {
    'subject.test.js': timing(VITEST, "await import('matchwright/vitest')"),
    'against.test.js': timing(
      VITEST,
      "const { default: _, ...all } = await import('jest-extended')\nexpect.extend(all)",
    ),
  })
  yield await loading('Jest', 'jest30', {
    'package.json': {},
    'subject.test.js': timing(JEST, "require('matchwright/jest')"),
    'against.test.js': timing(JEST, "require('jest-extended/all')"),
  })
  yield* await collections()
}
