// A registration that exists, and does not run before the tests that need it.
import { absolute, relative, shown } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import { readText } from '../../project/read-text.js'
import { SETUP_KEYS } from '../../runner-config/runner-config.js'
import { quote } from '../../runner-config/splice.js'
import type { Registration } from '../../generator/registrations.js'
import { runnerOf } from '../../generator/hosts.js'
import type { Examination } from '../examine.js'
import { groupBy, namesAre, where, type Finding, type Fix } from '../finding.js'
import { namesOf } from '../gaps.js'
import { packageThatMayRegister } from '../packages.js'
import { mayLoad } from '../run-time.js'
import { builtInsOf } from './built-ins.js'

export function checkUnloaded(examination: Examination): Finding[] {
  const { registrations, runTime, expects, graph, program } = examination
  if (!runTime.isComplete) return []
  const early = new Set(registrations.filter(({ file }) => mayLoad(runTime.setUp, file)))
  if ([...early].some(({ unresolved }) => unresolved.length > 0)) return []

  const ready = new Set([
    ...namesOf([...early].flatMap(({ matchers }) => matchers)),
    ...runTime.runners.flatMap((runner) => [...builtInsOf(program, runner)]),
  ])
  const entries = registrations.flatMap((registration) =>
    registration.matchers.map(({ name }) => ({ name, registration })),
  )
  const byName = groupBy(
    entries.filter(({ name }) => !ready.has(name)),
    ({ name }) => name,
  )
  const opaque = registrations.filter(({ unresolved }) => unresolved.length > 0)

  const failing = expects.flatMap(({ node, uses }) => {
    const needy = uses.filter(({ name }) => byName.has(name))
    if (needy.length === 0) return []
    const loaded = graph.loadedBy([node.getSourceFile().fileName])
    if (loaded.isOpenEnded || opaque.some(({ file }) => mayLoad(loaded, file))) return []
    return needy.flatMap((use) => {
      const sources = byName.get(use.name)
      const isLoaded = sources?.some(({ registration }) => mayLoad(loaded, registration.file))
      return sources && !isLoaded ? { ...use, registration: sources[0].registration } : []
    })
  })
  const unprovided = new Set(namesOf(failing).filter((name) => !packageThatMayRegister(examination, name)))

  return [
    ...groupBy(
      failing.filter(({ name }) => unprovided.has(name)),
      ({ registration }) => registration.file,
    ),
  ].map(([file, group]) => {
    const [{ registration, node }] = group
    const lead = `${namesAre(namesOf(group))} registered`
    if (runTime.testFiles.includes(file)) {
      const cause = `${lead} in this test file, and the test at ${where(node)} runs apart from it.`
      return { ...placeOf(registration.call), cause, fix: 'Move the registration to a setup file.' }
    }
    const cause = `${lead} here, but the runner does not load this file, so the call at ${where(node)} fails.`
    return { ...placeOf(registration.call), cause, ...loadFix(examination, registration) }
  })
}

function loadFix({ runTime, project }: Examination, { file, host }: Registration): Fix {
  const runner = host ? runnerOf(host) : (runTime.runners[0] ?? 'vitest')
  const config = runTime.configs.find((candidate) => candidate.runner === runner)
  const key = SETUP_KEYS[runner].join('.')
  const route = `${runner === 'jest' ? '<rootDir>' : '.'}/${relative(config?.root ?? project.root, file)}`
  if (config) {
    const scope = config.hasProjects ? ' of each project that needs it,' : ''
    const entry = config.file.endsWith('.json') ? JSON.stringify(route) : quote(route)
    // Such as Jest's setupFiles or Vitest's globalSetup, which run where there is no `expect`.
    const isElsewhere =
      !config.hasProjects && (readText(config.file) ?? '').includes(relative(config.root, file))
    const action = isElsewhere ? 'The config has it under another option. Move it' : 'Add this'
    return { fix: `${action} to ${key}${scope} in ${shown(config.file)}:`, code: [entry] }
  }
  const options =
    runner === 'jest' ? `{ ${key}: [${quote(route)}] }` : `{ test: { setupFiles: [${quote(route)}] } }`
  return {
    fix: `Create ${shown(absolute(project.root, `${runner}.config.mjs`))} with:`,
    code: [`export default ${options}`],
  }
}
