import fs from 'node:fs'
import { expect } from 'vitest'

/** Every file of the project with its bytes, to compare before and after a run. */
export function snapshot(project) {
  const files = fs
    .readdirSync(project.dir, { recursive: true })
    .filter((file) => !file.startsWith('node_modules'))
  return Object.fromEntries(
    files
      .filter((file) => fs.statSync(project.path(file)).isFile())
      .map((file) => [file, fs.readFileSync(project.path(file), 'latin1')]),
  )
}

/** Runs a command as init prints it, with the consumer's own tools in place of npx's. */
function runPrinted(project, command) {
  const [, flag, tool, args] = /^npx (?:--node-options=(\S+) )?(\w+)(.*)$/.exec(command)
  const script = project.consumer.bin(tool === 'tsc' ? 'typescript' : tool, tool)
  return project.node([...(flag ? [flag] : []), script, ...args.split(' ').filter(Boolean)])
}

/** After init, the commands that it prints pass with `tests` tests, and a second run changes nothing. */
export async function expectSetUp(project, tests = 1) {
  const { code, output } = await project.matchwright(['init'])
  expect(output).not.toMatch(/To do:|warning:/)
  expect(code, output).toBe(0)

  const [testCommand, typeCheck] = output.match(/(?<=^ {4})npx .*/gm)
  const [run, checked] = await Promise.all([
    runPrinted(project, testCommand),
    runPrinted(project, `${typeCheck} --listFiles`),
  ])
  expect(run.output).toMatch(new RegExp(`Tests:? +${tests} passed`))
  expect(run.code, run.output).toBe(0)
  expect(checked.output.split('\n').filter((line) => line.includes('error TS'))).toEqual([])
  expect(checked.output).toMatch(/matchers\.(test|spec)\.m?[jt]s$/m)
  expect(checked.code).toBe(0)

  const before = snapshot(project)
  expect((await project.matchwright(['init'])).output).toContain('already set up. Nothing was changed.')
  expect(snapshot(project)).toEqual(before)
  return output
}
