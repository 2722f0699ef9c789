// npm test: lint, types and tests, side by side, since each alone leaves a core idle. Arguments go to Vitest.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { root, run } from '../test/support/run.js'

async function check(script) {
  const { code, output } = await run('npm', ['run', '--silent', script])
  return { script, code, output }
}

const checks = Promise.all(['lint', 'typecheck'].map(check))
const vitest = [path.join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--project', 'local-*']
const [testsCode] = await once(
  spawn(process.execPath, [...vitest, ...process.argv.slice(2)], { cwd: root, stdio: 'inherit' }),
  'close',
)
const results = await checks
for (const { script, code, output } of results) {
  console.log(`${output}npm run ${script} ${code === 0 ? 'passed' : 'FAILED'}`)
}
process.exitCode = testsCode === 0 && results.every(({ code }) => code === 0) ? 0 : 1
