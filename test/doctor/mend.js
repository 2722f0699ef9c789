// Breaks, diagnoses, mends and checks a project. The compiler and the runner say whether there is a problem.
import fs from 'node:fs'
import { expect } from 'vitest'
import { ts } from '../../lib/tools/compiler/index.ts'
import { diagnose } from '../../lib/tools/doctor/diagnose.ts'
import { reported } from '../../lib/tools/doctor/report.ts'
import { update } from '../../lib/tools/generate/update.ts'
import { openCompilerFor } from '../../lib/tools/project/compiler.ts'
import { findPackage, versionAt } from '../../lib/tools/project/packages.ts'
import { createProgram } from '../../lib/tools/project/program.ts'
import { loadProject } from '../../lib/tools/project/project.ts'
import '../support/open-compiler.js'

/** Opens the compiler of the project's toolchain, as the commands do, unless that one is open. */
async function useCompilerOf({ dir }) {
  const own = findPackage(dir, 'typescript')
  if (!own || versionAt(own) !== ts.version) await openCompilerFor(dir)
}

/** With paths from the project, and each place as `file:line`. */
function plain(facts, { dir }) {
  const asText = (_, value) => {
    if (typeof value === 'string') return value.replace(`${dir}/`, '')
    const isPlace = value?.file && value.line && Object.keys(value).length === 2
    return isPlace ? `${value.file.replace(`${dir}/`, '')}:${value.line}` : value
  }
  return JSON.parse(JSON.stringify(facts ?? {}, asText))
}

/** The tools in this process, where each compiler is loaded and the packages are parsed once. It asks no runner. */
export const inProcess = {
  /** The errors in the project's own files. */
  async tsc(project, config) {
    await useCompilerOf(project)
    const program = createProgram(loadProject({ project: project.path(config) }))
    const errors = program.getErrors(program.getOwnSourceFiles())
    const lines = errors.map(
      ({ place, code, message }) => `${place?.file}:${place?.line}: TS${code}: ${message}`,
    )
    return { code: errors.length, output: lines.join('\n') }
  },
  async doctor(project, request) {
    await useCompilerOf(project)
    const before = process.cwd()
    // Messages give paths from the working directory.
    process.chdir(project.dir)
    try {
      const diagnosis = await diagnose({ run: false, ...request })
      const findings = diagnosis.findings.map((finding) => {
        const { code, severity, file, line, message } = reported(finding)
        const { text: fix, snippet = [], after } = finding.fix
        return {
          code,
          facts: plain(finding.facts, project),
          isNote: severity === 'note',
          place: file + (line ? `:${line}` : ''),
          message,
          fix,
          snippet: snippet.map((text) => `${text}\n`).join(''),
          after,
        }
      })
      const unchecked = diagnosis.unchecked.filter((sentence) => !sentence.includes('--no-run'))
      return {
        findings,
        unchecked,
        probed: diagnosis.probed,
        output: JSON.stringify({ findings, unchecked }, null, 2),
      }
    } finally {
      process.chdir(before)
    }
  },
  async generate(project, args) {
    await useCompilerOf(project)
    const valueOf = (flag) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined)
    update({ cwd: project.dir, project: valueOf('--project'), out: valueOf('--out') })
  },
}

/** The same, with the runner asked. */
export const asking = { ...inProcess, doctor: (project) => inProcess.doctor(project, { run: true }) }

export const probing = (project) => inProcess.doctor(project, { run: true, probe: true })

export async function expectHealthy(project) {
  const diagnosis = await asking.doctor(project)
  expect(diagnosis, diagnosis.output).toMatchObject({ findings: [], unchecked: [] })
}

/**
 * The real `check` fails with `symptom`; doctor reports the one problem, at `place` and with `code` and `facts`; and
 * once `apply` has carried out the printed fix, both pass. `check` is a runner, a function, or by default the
 * compiler. The runner is asked where it is the check, or if `asks` says so.
 */
export async function expectMended(
  project,
  { check, asks, config, symptom, place, code, facts = {}, apply },
) {
  const tools = check || asks ? asking : inProcess
  config ??= fs.existsSync(project.path('tsconfig.json')) ? 'tsconfig.json' : 'jsconfig.json'
  const judge = () =>
    typeof check === 'function' ? check(project) : check ? project[check]() : tools.tsc(project, config)
  const problemsOf = ({ findings }) => findings.filter(({ isNote }) => !isNote)
  await useCompilerOf(project)

  const [broken, diagnosis] = await Promise.all([judge(), tools.doctor(project)])
  expect(broken.output).toMatch(symptom)
  expect(broken.code).not.toBe(0)
  expect(problemsOf(diagnosis), diagnosis.output).toMatchObject([{ place, code, facts }])

  await apply(project, problemsOf(diagnosis)[0], tools)
  const [mended, second] = await Promise.all([judge(), tools.doctor(project)])
  expect(mended.code, mended.output).toBe(0)
  expect(problemsOf(second), second.output).toEqual([])
}
