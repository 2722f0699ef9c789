import fs from 'node:fs'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { jsconfig, snapshot } from './support.js'

const setupWith = (name) =>
  `import { expect } from 'vitest'\nexpect.extend({ ${name}: () => ({ pass: true, message: () => '' }) })\n`

/**
 * The superuser may write anything, so a command that runs as root becomes `nobody` when it first asks whether it may
 * write. Not sooner, as the checkout may lie where only root can read.
 */
const BECOME_NOBODY = `const fs = require('node:fs')
const { accessSync } = fs
fs.accessSync = (file, mode) => {
  if (mode === fs.constants.W_OK && process.getuid?.() === 0) process.setuid(65534)
  return accessSync(file, mode)
}
`

test.each([
  ['matchwright-env.d.ts', ['generate']],
  ['vitest.config.js', ['init', '--no-run']],
])('a read-only %s is left as it is by %j', async (file, command) => {
  const project = consumer('local').project({
    'package.json': { type: 'module', devDependencies: { vitest: '*' } },
    'jsconfig.json': jsconfig(),
    'vitest.config.js': 'export default {}\n',
    'setup.js': setupWith('toBeOld'),
    'node_modules/nobody.cjs': BECOME_NOBODY,
  })
  if (command[0] === 'generate') await project.matchwright(command)
  project.add({ 'setup.js': setupWith('toBeNew') })
  fs.chmodSync(project.path(file), 0o444)
  // A rename would get past the flag, as the folder can be written.
  fs.chmodSync(project.dir, 0o777)
  const before = snapshot(project)

  const { code, stderr } = await project.node([
    '--require',
    './node_modules/nobody.cjs',
    project.consumer.bin('matchwright'),
    ...command,
  ])
  expect(stderr).toContain(`Cannot write ${file}: permission denied`)
  expect(code).toBe(2)
  expect(snapshot(project)).toEqual(before)
})
