// npm run test:latest: the hosts' behaviour, the types and the tools, on the newest Vitest, Jest and TypeScript.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { root } from '../test/support/run.js'

const env = { ...process.env, UNPINNED: '1', TOOLCHAINS: 'vitest5,jest30,typescript7' }
const RUNS = [
  [
    '--project',
    'matrix',
    'test/matrix/conformance',
    'test/matrix/types',
    'test/matrix/private-names',
    '-t',
    'vitest5|jest30',
  ],
  ['--project', 'matrix-tools-on-7'],
]

const vitest = path.join(root, 'node_modules/vitest/vitest.mjs')
const results = RUNS.map((args) =>
  spawnSync(process.execPath, [vitest, 'run', ...args], { cwd: root, env, stdio: 'inherit' }),
)
process.exitCode = results.every(({ status }) => status === 0) ? 0 : 1
