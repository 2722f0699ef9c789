// A matcher that is called or declared, and that none of the user's files registers.
import { builtInsOf, type Declaration, factsOf, namesOf } from '../../../analysis/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import { statusOf } from '../../failures/registration-status.js'
import type { UnregisteredCall } from '../../failures/unregistered-calls.js'
import { type Finding, groupBy } from '../../finding.js'
import { FIXES } from '../../wording/fixes.js'
import { packageOff, packageWith } from './package-off.js'
import { isNowhereIn, registrationFor } from './unloaded.js'

export function checkUnregistered(input: CheckInput): Finding[] {
  const { declarations } = input
  const calls = withoutRegistration(input)
  // A leftover declaration in a generated file is reported as a stale file instead.
  const own = declarations.filter(({ isOwn, file }) => isOwn && !input.generated.includes(file))
  const isRegistered = (name: string): boolean =>
    input.registrations.some(({ matchers }) => matchers.some((matcher) => matcher.name === name))
  const failing = [...groupBy(calls, ({ name }) => name).values()].map(([call]) => {
    // If the user's own code registers this name on another `expect`, the test means that matcher.
    const isOwn = isRegistered(call.name)
    const declaration = isOwn ? undefined : own.find(({ names }) => names.includes(call.name))
    return { ...call, source: isOwn ? undefined : (declaration ?? packageWith(call)) }
  })
  const problems = [...groupBy(failing, ({ source }) => source)].flatMap(([source, group]) => {
    if (source === undefined) return group.map((call) => unknownName(input, call))
    return typeof source === 'string'
      ? packageOff(input, source, group)
      : neverRegistered(source, namesOf(group))
  })
  const idle = own.flatMap((declaration) =>
    neverRegistered(declaration, uncalled(input, declaration)).map((finding) => ({
      ...finding,
      isNote: true,
    })),
  )
  return [...problems, ...idle]
}

/**
 * The calls whose matcher has no registration. Another check reports setup files that the runner does not load. So a
 * call is left out if loading such a file would fix it, for example through a package that the file imports.
 */
function withoutRegistration(input: CheckInput): UnregisteredCall[] {
  return [...groupBy(input.unregistered, ({ suite }) => suite)].flatMap(([suite, calls]) => {
    const files = calls.flatMap((call) => registrationFor(input, call)?.file ?? [])
    const loaded = suite.graph.loadedBy([...new Set(files)].filter((file) => !input.testFiles.has(file)))
    return calls.filter(
      (call) => !registrationFor(input, call) && !statusOf(input, suite.runner, loaded, call.name).isSure,
    )
  })
}

function neverRegistered({ node }: Declaration, names: string[]): Finding[] {
  if (names.length === 0) return []
  return [{ code: 'never-registered', facts: { names }, ...placeOf(node), fix: FIXES.registerOrUndeclare() }]
}

function uncalled(input: CheckInput, { names }: Declaration): string[] {
  const { registrations, expects, suites, answers, program } = input
  if (
    suites.length === 0 ||
    answers.unchecked.length > 0 ||
    registrations.some(({ unresolved }) => unresolved.length > 0)
  )
    return []
  const known = new Set(
    namesOf([...registrations.flatMap(({ matchers }) => matchers), ...expects.flatMap(({ uses }) => uses)]),
  )
  return names.filter(
    (name) =>
      !known.has(name) &&
      suites.every(
        (suite) => isNowhereIn(input, suite, name) && !builtInsOf(program, suite.runner).has(name),
      ),
  )
}

function unknownName(
  { registrations }: CheckInput,
  { name, node, isTyped, suite }: UnregisteredCall,
): Finding {
  const elsewhere = registrations.find(({ matchers }) => matchers.some((matcher) => matcher.name === name))
  const { title } = factsOf(suite.runner)
  if (!elsewhere)
    return {
      code: 'unknown-matcher',
      facts: { name, isTyped },
      ...placeOf(node),
      fix: FIXES.checkSpelling(title),
    }
  const facts = { name, registration: placeOf(elsewhere.call) }
  return { code: 'registered-on-other-expect', facts, ...placeOf(node), fix: FIXES.registerOn(title) }
}
