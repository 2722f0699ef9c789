import fs from 'node:fs'
import { expect } from 'vitest'
import { withChanges } from '../../lib/tools/changes/session.ts'
import { setUp } from '../../lib/tools/init/set-up.ts'
import { run } from '../support/run.js'

export function tsconfig(options = {}, rest = {}) {
  const base = {
    strict: true,
    module: 'nodenext',
    noEmit: true,
    skipLibCheck: true,
    lib: ['es2022'],
    types: [],
  }
  return { compilerOptions: { ...base, ...options }, ...rest }
}

export const jsconfig = (options, rest) =>
  tsconfig({ checkJs: true, maxNodeModuleJsDepth: 0, ...options }, rest)

/** Every file of the project with its bytes, and every folder, to compare before and after a run. */
export function snapshot(project, folder = '.') {
  const entries = fs.readdirSync(project.path(folder), { withFileTypes: true })
  return Object.fromEntries(
    entries
      .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.pnp.'))
      .map((entry) => {
        const file = `${folder}/${entry.name}`
        return [
          entry.name,
          entry.isDirectory() ? snapshot(project, file) : fs.readFileSync(project.path(file), 'latin1'),
        ]
      }),
  )
}

/** Runs init in this process, which loads the compiler once for all the tests of a file. */
export function initHere(project, { mayRun = false, folder = '.' } = {}) {
  return withChanges((session) => setUp(project.path(folder), { ...session, mayRun }))
}

/** Runs a command line as a user's shell would, with the consumer's commands on the PATH. */
export function shell(project, command, { folder = '.', env, tools = project.consumer } = {}) {
  const PATH = `${tools.dir}/node_modules/.bin:${process.env.PATH}`
  return run('sh', ['-c', command], {
    cwd: project.path(folder),
    env: { PATH, npm_config_update_notifier: 'false', ...env },
  })
}

/** Init leaves nothing to do, the commands that it prints pass with `tests` tests, and a second run changes nothing. */
export async function expectSetUp(project, { tests = 1, init = 'matchwright init', ...where } = {}) {
  const { code, output } = await shell(project, init, where)
  expect(output).not.toMatch(/To do:|Not checked:/)
  expect(output).toMatch(/finds and passes .* The compiler reports no new error/)
  expect(code, output).toBe(0)

  const commands = output.match(/(?<=^ {4})\S.*/gm)
  const [ran, checked] = await Promise.all(
    [commands[0], commands.at(-1)].map((command) => shell(project, command, where)),
  )
  expect(ran.output).toMatch(new RegExp(`Tests:? +${tests} passed`))
  expect(ran.code, ran.output).toBe(0)
  expect(checked.code, checked.output).toBe(0)

  const before = snapshot(project)
  expect((await shell(project, init, where)).output).toContain('already set up. Nothing was changed.')
  expect(snapshot(project)).toEqual(before)
  return output
}
