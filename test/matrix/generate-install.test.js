// Matchwright depends on a compiler of its own, and npm hoists the commands of dependencies.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { COMPANION, namesIn, setupFile } from '../generate/support.js'
import { bareProject, tarball } from '../support/consumer.js'
import { runOrThrow } from '../support/run.js'

function createProject() {
  const project = bareProject({ 'package.json': { type: 'module' }, 'setup.js': setupFile() })
  const npm = (...args) => runOrThrow('npm', args, { cwd: project.dir })
  return {
    project,
    install: (spec) => npm('install', '--save-dev', '--prefer-offline', '--no-audit', spec),
    exec: async (...command) => (await npm('exec', '--no', '--', ...command)).stdout.trim(),
  }
}

test.each(['5.9.3', '6.0.3', '7.1.2'])(
  'a project on TypeScript %s keeps its tsc, and can generate',
  async (version) => {
    const { project, install, exec } = createProject()
    await install(`typescript@${version}`)
    await install(tarball)
    expect(await exec('tsc', '--version')).toBe(`Version ${version}`)
    const isNested = fs.existsSync(project.path('node_modules/matchwright/node_modules/typescript'))
    expect(isNested).toBe(false)
    await exec('matchwright', 'generate')
    expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
  },
)

test('a project with no TypeScript can generate; it gets our tsc until it installs its own', async () => {
  const { project, install, exec } = createProject()
  await install(tarball)
  await exec('matchwright', 'generate')
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
  expect(await exec('tsc', '--version')).toMatch(/^Version 7\./)

  await install('typescript@6.0.3')
  expect(await exec('tsc', '--version')).toBe('Version 6.0.3')
  await exec('matchwright', 'generate', '--check')
})
