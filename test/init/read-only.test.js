import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { jsconfig, snapshot } from './support.js'

const NOBODY = 65534
const setupWith = (name) =>
  `import { expect } from 'vitest'\nexpect.extend({ ${name}: () => ({ pass: true, message: () => '' }) })\n`

/** The superuser may write anything, so as root the command runs as another user, who may write the folder. */
function asUser(project, command) {
  const ids = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
  fs.chmodSync(project.dir, 0o777)
  const args = [project.consumer.bin('matchwright'), ...command]
  return spawnSync(process.execPath, args, { cwd: project.dir, encoding: 'utf8', ...ids })
}

test.each([
  ['matchwright-env.d.ts', ['generate']],
  ['vitest.config.js', ['init', '--no-run']],
])('a read-only %s is left as it is by %j', async (file, command) => {
  const project = consumer('local').project({
    'package.json': { type: 'module', devDependencies: { vitest: '*' } },
    'jsconfig.json': jsconfig(),
    'vitest.config.js': 'export default {}\n',
    'setup.js': setupWith('toBeOld'),
  })
  if (command[0] === 'generate') await project.matchwright(command)
  project.add({ 'setup.js': setupWith('toBeNew') })
  fs.chmodSync(project.path(file), 0o444)
  const before = snapshot(project)

  const { status, stderr } = asUser(project, command)
  expect(stderr).toContain(`Cannot write ${file}: permission denied`)
  expect(status).toBe(2)
  expect(snapshot(project)).toEqual(before)
})
