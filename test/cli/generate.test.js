import fs from 'node:fs'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { COMPANION, createProject, namesIn, setupFile } from '../generate/support.js'

test('--help and --version answer without loading the compiler', async () => {
  const project = createProject({
    // TypeScript 6 is a module, and 7 a process.
    'spy.cjs': `let spawned
      require('node:diagnostics_channel').subscribe('child_process', () => (spawned = true))
      const isLoaded = () => Object.keys(require.cache).some((file) => file.endsWith('typescript.js'))
      process.on('exit', () => (spawned || isLoaded()) && console.log('COMPILER'))`,
  })
  const run = (...args) => project.matchwright(args, { NODE_OPTIONS: '--require ./spy.cjs' })
  expect(await run('--version')).toMatchObject({ code: 0, output: `${manifest.version}\n` })
  const help = await run('generate', '--help')
  expect(help.code).toBe(0)
  expect(help.output).toMatch(/--check[^]*--watch[^]*--project[^]*--out/)
  expect(help.output).not.toContain('COMPILER')
  expect((await run('generate')).output).toContain('COMPILER')
})

test.each([
  [['generate', '--chek'], "error: unknown option '--chek'\n(Did you mean --check?)"],
  [['generate', '--out'], "error: option '-o, --out <file>' argument missing"],
  [['generate', '--check', '--watch'], "error: option '--check' cannot be used with option '-w, --watch'"],
  [['generat'], "error: unknown command 'generat'"],
  [['generate', '--project', 'gone.json'], 'error: There is no config file at gone.json. Check the path.\n'],
  [['generate', '--watch', '--project', 'gone.json'], 'error: There is no config file at gone.json.'],
])('%j exits 2 with a message and no stack', async (args, message) => {
  const { code, stdout, stderr } = await createProject().matchwright(args)
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('colour is off in a pipe, on when forced, and off again with NO_COLOR', async () => {
  const project = createProject()
  const isColoured = async (env) =>
    (await project.matchwright(['generate', '-p', 'gone.json'], env)).stderr.includes('\u001B[')
  expect(await isColoured({ NO_COLOR: '' })).toBe(false)
  expect(await isColoured({ NO_COLOR: '', FORCE_COLOR: '1' })).toBe(true)
  expect(await isColoured({ NO_COLOR: '1', FORCE_COLOR: '1' })).toBe(false)
})

test('--check writes nothing, and exits 1 until the file is current', async () => {
  const project = createProject({ 'setup.js': setupFile() })
  const check = () => project.matchwright(['generate', '--check'])
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining(`${COMPANION} is missing`) })
  expect(fs.existsSync(project.path(COMPANION))).toBe(false)

  expect(await project.matchwright(['generate'])).toMatchObject({
    code: 0,
    output: `Wrote ${COMPANION} (1 matcher).\n`,
  })
  expect(await check()).toMatchObject({ code: 0, output: `${COMPANION} is up to date (1 matcher).\n` })

  project.add({ 'setup.js': setupFile('toBeBelow') })
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining(`${COMPANION} is stale`) })
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
})
