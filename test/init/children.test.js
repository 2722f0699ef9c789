// However a command ends, nothing that it started goes on running.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { consumer } from '../support/consumer.js'
import { userEnv } from '../support/run.js'
import { snapshot, tsconfig } from './support.js'

/** Where `condition` holds, it starts a process of its own, says so, and hangs. */
const hangingConfig = (condition) => `import { spawn } from 'node:child_process'
import fs from 'node:fs'
if (${condition}) {
  const { pid } = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 300_000)'], { stdio: 'ignore' })
  fs.appendFileSync('node_modules/pids', \`\${process.pid} \${pid} \`)
  await new Promise((resolve) => setTimeout(resolve, 300_000))
}
export default {}
`

async function startHanging(command, condition) {
  const project = consumer('local').project({
    'package.json': { type: 'module', scripts: { test: 'vitest' } },
    'tsconfig.json': tsconfig(),
    'a.test.ts': '',
    'vitest.config.js': hangingConfig(condition),
    'node_modules/pids': '',
  })
  const before = snapshot(project)
  const args = [project.consumer.bin('matchwright'), command]
  const child = spawn(process.execPath, args, { cwd: project.dir, env: userEnv(), stdio: 'ignore' })
  await vi.waitFor(() => expect(project.read('node_modules/pids')).not.toBe(''), 200_000)
  return { project, before, child }
}

function isRunning(pid) {
  try {
    process.kill(pid, 0)
    // In a container, an orphan that has ended may never be reaped.
    return !fs.existsSync('/proc') || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

const expectNoneRunning = (project) =>
  vi.waitFor(
    () =>
      expect(project.read('node_modules/pids').trim().split(' ').map(Number).filter(isRunning)).toEqual([]),
    20_000,
  )

test('a burst of interrupts does not stop init from restoring', async () => {
  const { project, before, child } = await startHanging('init', "fs.existsSync('vitest.setup.ts')")
  while (child.kill('SIGINT')) await nextTurn()
  expect(snapshot(project)).toEqual(before)
  await expectNoneRunning(project)
})

test("doctor's children end with it, even when it is killed outright", async () => {
  const { project, child } = await startHanging('doctor', 'true')
  child.kill('SIGKILL')
  await once(child, 'exit')
  await expectNoneRunning(project)
})
