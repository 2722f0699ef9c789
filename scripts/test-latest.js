// npm run test:latest: the hosts' behaviour, the types and the tools, on the newest Vitest, Jest and TypeScript.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { root } from '../test/support/run.js'

const UNPINNED = 'vitest5,jest30,typescript7'
// The other two bring TypeScript 5.9 and 6, which the newest runners are tried with too.
const env = { ...process.env, UNPINNED, TOOLCHAINS: `${UNPINNED},vitest3,vitest4` }
const ON_RUNNERS = [
  'conformance',
  'doctor-agreement',
  'missing-await',
  'no-harm',
  'pack',
  'pack-types',
  'snapshots',
  'types',
].map((name) => `test/matrix/${name}.test.js`)
const RUNS = [
  ['--project', 'matrix', ...ON_RUNNERS, '--testNamePattern', 'vitest5|jest30'],
  ['--project', 'matrix-tools-on-7'],
]

const vitest = path.join(root, 'node_modules/vitest/vitest.mjs')
const results = RUNS.map((args) =>
  spawnSync(process.execPath, [vitest, 'run', ...args], { cwd: root, env, stdio: 'inherit' }),
)
process.exitCode = results.every(({ status }) => status === 0) ? 0 : 1
