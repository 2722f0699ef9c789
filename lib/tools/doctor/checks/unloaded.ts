// A registration that exists, and does not run before the tests that need it.
import type ts from 'typescript'
import { namesOf, type Registration, runnerOf } from '../../analysis/index.js'
import { quoted } from '../../project/text.js'
import { absolute, relative, shown } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import { readText } from '../../project/read-text.js'
import { SETUP_KEYS, setupEntry } from '../../runner/runner-config.js'
import type { Examination } from '../examine.js'
import { groupBy, namesAre, where, type Finding, type Fix } from '../finding.js'
import { packageThatMayRegister } from '../packages.js'
import { mayLoad } from '../run-time.js'
import { builtInsOf } from './built-ins.js'

interface Late {
  name: string
  registration: Registration
  /** A call that fails for it, if a test has one. */
  use?: ts.Node
}

export function checkUnloaded(examination: Examination): Finding[] {
  const { registrations, runTime, program } = examination
  const early = registrations.filter(({ file }) => mayLoad(runTime.setUp, file))
  if (!runTime.isComplete || early.some(({ unresolved }) => unresolved.length > 0)) return []

  const ready = new Set([
    ...namesOf(early.flatMap(({ matchers }) => matchers)),
    ...runTime.runners.flatMap((runner) => [...builtInsOf(program, runner)]),
  ])
  const late = registrations
    .flatMap((registration) => registration.matchers.map(({ name }) => ({ name, registration })))
    .filter(({ name }) => !ready.has(name))
  const suspects = [...calledWithout(examination, late), ...forgotten(examination, late)]
  const unprovided = new Set(namesOf(suspects).filter((name) => !packageThatMayRegister(examination, name)))
  const failing = suspects.filter(({ name }) => unprovided.has(name))

  return [...groupBy(failing, ({ registration }) => registration.file)].map(([file, group]) => {
    const [{ registration, use }] = group
    const lead = `${namesAre(namesOf(group))} registered`
    if (use && runTime.testFiles.includes(file)) {
      const cause = `${lead} in this test file, and the test at ${where(use)} runs apart from it.`
      return { ...placeOf(registration.call), cause, fix: 'Move the registration to a setup file.' }
    }
    const result = use ? `the call at ${where(use)} fails` : 'a call would fail'
    const cause = `${lead} here, but the runner does not load this file, so ${result}.`
    return { ...placeOf(registration.call), cause, ...loadFix(examination, registration) }
  })
}

/** The calls in a test file that loads no registration of their matcher. */
function calledWithout({ expects, graph, registrations }: Examination, late: Late[]): Late[] {
  const byName = groupBy(late, ({ name }) => name)
  const opaque = registrations.filter(({ unresolved }) => unresolved.length > 0)
  return expects.flatMap(({ node, uses }) => {
    const needy = uses.filter(({ name }) => byName.has(name))
    if (needy.length === 0) return []
    const loaded = graph.loadedBy([node.getSourceFile().fileName])
    if (loaded.isOpenEnded || opaque.some(({ file }) => mayLoad(loaded, file))) return []
    return needy.flatMap(({ name, node: use }) => {
      const sources = byName.get(name)
      const isLoaded = sources?.some(({ registration }) => mayLoad(loaded, registration.file))
      return sources && !isLoaded ? { ...sources[0], use } : []
    })
  })
}

/** What a file named as a setup file registers, when nothing at all loads it. Any other may be a library's entry. */
function forgotten({ runTime, project }: Examination, late: Late[]): Late[] {
  if (runTime.all.isOpenEnded) return []
  const loaded = new Set(namesOf(late.filter(({ registration }) => mayLoad(runTime.all, registration.file))))
  const isSetup = (file: string): boolean => /setup[^/]*$/i.test(file) && project.fileNames.includes(file)
  return late.filter(({ name, registration }) => !loaded.has(name) && isSetup(registration.file))
}

function loadFix({ runTime, project }: Examination, { file, host }: Registration): Fix {
  const runner = host ? runnerOf(host) : (runTime.runners[0] ?? 'vitest')
  const config = runTime.configs.find((candidate) => candidate.runner === runner)
  const key = SETUP_KEYS[runner].join('.')
  const route = setupEntry(runner, config?.root ?? project.root, file)
  if (config) {
    const scope = config.hasProjects ? ' of each project that needs it,' : ''
    const entry = config.file.endsWith('.json') ? JSON.stringify(route) : quoted(route)
    // Such as Jest's setupFiles or Vitest's globalSetup, which run where there is no `expect`.
    const isElsewhere =
      !config.hasProjects && (readText(config.file) ?? '').includes(relative(config.root, file))
    const action = isElsewhere ? 'The config has it under another option. Move it' : 'Add this'
    return { fix: `${action} to ${key}${scope} in ${shown(config.file)}:`, code: [entry] }
  }
  const options =
    runner === 'jest' ? `{ ${key}: [${quoted(route)}] }` : `{ test: { setupFiles: [${quoted(route)}] } }`
  return {
    fix: `Create ${shown(absolute(project.root, `${runner}.config.mjs`))} with:`,
    code: [`export default ${options}`],
  }
}
