// Breaks, diagnoses, mends and checks a project. The compiler and the runner say whether there is a problem.
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { ts } from '../../lib/tools/compiler/index.ts'
import { diagnose } from '../../lib/tools/doctor/diagnose.ts'
import { update } from '../../lib/tools/generate/update.ts'
import '../support/open-compiler.js'
import { typeErrorsOf } from '../support/type-check.js'

/** The tools as a user runs them. */
export const commands = {
  tsc: (project, config) => project.tsc(['-p', config]),
  async doctor(project, args = []) {
    const { code, output } = await project.matchwright(['doctor', ...args])
    const findings = [
      ...output.matchAll(/^(problem|note): (.*)\n {2}(.*)\n {2}Fix: (.*)\n((?: {6}.*\n)*)/gm),
    ].map(([, kind, place, cause, fix, lines]) => ({
      isNote: kind === 'note',
      place,
      cause,
      fix,
      code: lines.replace(/^ {6}/gm, ''),
    }))
    expect(code, output).toBe(findings.some(({ isNote }) => !isNote) ? 1 : 0)
    return { findings, skipped: output.match(/(?<=^Not checked: ).*/gm) ?? [], output }
  },
  async generate(project, args) {
    const { code, output } = await project.matchwright(['generate', ...args])
    expect(code, output).toBe(0)
  },
}

/** The same in this process, where the compiler is loaded and the packages are parsed once. It asks no runner. */
export const inProcess = {
  tsc(project, config) {
    const output = typeErrorsOf(project, config)
    return { code: output.match(/error TS/g)?.length ?? 0, output }
  },
  async doctor(project, request) {
    const before = process.cwd()
    // Messages give paths from the working directory.
    process.chdir(project.dir)
    const diagnosis = await diagnose({ run: false, ...request }).finally(() => process.chdir(before))
    const findings = diagnosis.findings.map(({ file, line, cause, fix, code = [], isNote = false }) => {
      const place = path.relative(project.dir, file) + (line ? `:${line}` : '')
      return { isNote, place, cause, fix, code: code.map((text) => `${text}\n`).join('') }
    })
    const skipped = diagnosis.skipped.filter((sentence) => !sentence.includes('--no-run'))
    return { findings, skipped, output: JSON.stringify({ findings, skipped }, null, 2) }
  },
  generate(project, args) {
    const valueOf = (flag) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined)
    update({ cwd: project.dir, project: valueOf('--project'), out: valueOf('--out') })
  },
}

/** The same, with the runner asked. */
export const asking = { ...inProcess, doctor: (project) => inProcess.doctor(project, { run: true }) }

/** A toolchain with another compiler than this process has needs the commands. */
function toolsFor({ consumer }, check) {
  const { version } = JSON.parse(
    fs.readFileSync(path.join(consumer.dir, 'node_modules/typescript/package.json'), 'utf8'),
  )
  if (parseInt(version) !== parseInt(ts.version)) return commands
  return check || consumer.name !== 'local' ? asking : inProcess
}

export async function expectHealthy(project, args = []) {
  const { output } = await commands.doctor(project, args)
  expect(output).toMatch(/^Found no problems/m)
  return output
}

/**
 * The real `check` fails with `symptom`; doctor reports the one problem, at `place` and with `cause`; and once
 * `apply` has carried out the printed fix, both pass. `check` is a runner, a function, or by default the compiler.
 */
export async function expectMended(project, { check, config, symptom, place, cause, apply }) {
  const tools = toolsFor(project, check)
  config ??= fs.existsSync(project.path('tsconfig.json')) ? 'tsconfig.json' : 'jsconfig.json'
  const judge = () =>
    typeof check === 'function' ? check(project) : check ? project[check]() : tools.tsc(project, config)
  const problemsOf = ({ findings }) => findings.filter(({ isNote }) => !isNote)

  const [broken, diagnosis] = await Promise.all([judge(), tools.doctor(project)])
  expect(broken.output).toMatch(symptom)
  expect(broken.code).not.toBe(0)
  expect(problemsOf(diagnosis), diagnosis.output).toMatchObject([
    { place, cause: expect.stringMatching(cause) },
  ])

  await apply(project, problemsOf(diagnosis)[0], tools)
  const [mended, second] = await Promise.all([judge(), tools.doctor(project)])
  expect(mended.code, mended.output).toBe(0)
  expect(problemsOf(second), second.output).toEqual([])
}
