// Doctor against the real runner, on set-ups that are built at random. SEED=N tries others.
import { expect, test } from 'vitest'
import { buildSetUps } from '../doctor/set-ups.js'
import { tsconfig } from '../doctor/support.js'
import { consumer } from '../support/consumer.js'

const SEED = Number(process.env.SEED ?? 1)
const COUNT = 20

async function passedIn(project, runner, args, env) {
  const reporting = runner === 'jest' ? ['--json', '--runInBand'] : ['--reporter=json']
  await project[runner]([...args, ...reporting, '--outputFile=report.json'], env)
  return JSON.parse(project.read('report.json'))
    .testResults.flatMap(({ assertionResults }) => assertionResults)
    .flatMap(({ title, status }) => (status === 'passed' ? title : []))
}

/** What doctor says of each set-up. A sentence is about the one whose folder or project it names first. */
async function verdictsOf(project, flags) {
  const { stdout, output } = await project.matchwright(['doctor', '--json', ...flags])
  expect(stdout, output).toMatch(/^\{/)
  const { findings, unchecked } = JSON.parse(stdout)
  const idIn = (text) => /case\d+/.exec(text)?.[0]
  const failing = findings
    .filter(({ severity }) => severity === 'problem')
    .map(({ file, message }) => idIn(file + message))
  const open = unchecked.map(idIn)
  expect([...failing, ...open], output).not.toContain(undefined)
  return {
    output,
    of: (id) => (failing.includes(id) ? 'fails' : open.includes(id) ? 'not checked' : 'passes'),
  }
}

test.for([
  ['vitest3', 'vitest', 3001],
  ['vitest4', 'vitest', 40_009],
  ['vitest5', 'vitest', 500_009],
  ['jest29', 'jest', 29_023],
  ['jest30', 'jest', 300_007],
])(
  '%s: the probe agrees with the runner, and reading never contradicts it',
  async ([toolchain, runner, seed]) => {
    const { setUps, files } = buildSetUps(runner, seed * SEED, COUNT)
    const types = runner === 'jest' ? ['node', 'jest'] : ['node']
    const project = consumer(toolchain).project(files, {
      'tsconfig.json': tsconfig({ allowJs: true, types }),
    })

    const passed = [
      ...(await passedIn(project, runner, [])),
      ...(await passedIn(project, runner, ['--config', 'second.config.mjs'], { SECOND: '1' })),
    ]
    const [read, probed] = await Promise.all([verdictsOf(project, []), verdictsOf(project, ['--probe'])])

    for (const { id, title, isSure, throws } of setUps) {
      const truth = passed.includes(id) ? 'passes' : 'fails'
      expect.soft(probed.of(id), `--probe on ${id}: ${title}`).toBe(truth)
      // Reading cannot know that a setup file throws, and its all-clear says that none was run.
      const allowed = isSure ? ['passes'] : [truth, 'not checked', ...(throws ? ['passes'] : [])]
      expect.soft(allowed, `reading ${id}: ${title}`).toContain(read.of(id))
    }
    expect(passed.length).toBeGreaterThan(COUNT / 5)
    expect(passed.length).toBeLessThan(COUNT - COUNT / 5)
  },
)
