// A matcher that is called or declared, and that none of the user's files registers.
import { builtInsOf, type Declaration, factsOf, namesOf } from '../../../analysis/index.js'
import { isInPackage } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, groupBy, namesAre, where } from '../../finding.js'
import { setupFix } from '../../fixes/runner.js'
import { entriesFor, entryFileOf, mayRegister } from '../../packages/entries.js'
import { describePackage, packageNameOf } from '../../packages/names.js'
import { allLoadedBy, hostOfSuite } from '../../suites.js'
import type { Examination } from '../../symptoms/index.js'
import { provisionOf } from '../../symptoms/provision.js'
import type { UnmetCall } from '../../symptoms/unmet-calls.js'
import { isInPack, packOff } from './pack-off.js'
import { registrationFor } from './unloaded.js'

const PACK = Symbol('pack')

export function checkUnregistered(examination: Examination): Finding[] {
  const { declarations } = examination
  const calls = withoutRegistration(examination)
  // What is left over in a generated file makes it stale, and is reported as that.
  const own = declarations.filter(({ isOwn, file }) => isOwn && !examination.generated.includes(file))
  const isRegistered = (name: string): boolean =>
    examination.registrations.some(({ matchers }) => matchers.some((matcher) => matcher.name === name))
  const sourceOf = (call: UnmetCall): Declaration | string | typeof PACK => {
    const { name, member } = call
    if (isRegistered(name)) return name
    const declaration = own.find(({ names }) => names.includes(name))
    if (declaration) return declaration
    const file = member?.declarations?.[0]?.getSourceFile().fileName
    if (file && isInPackage(file)) return file
    return isInPack(call) ? PACK : name
  }
  const failing = [...groupBy(calls, sourceOf)].flatMap(([source, group]) => {
    if (source === PACK) return packOff(examination, group)
    if (typeof source !== 'string') return neverRegistered(source, namesOf(group))
    return isInPackage(source) ? packageNotLoaded(source, group) : unknownName(examination, group[0])
  })
  const idle = own.flatMap((declaration) =>
    neverRegistered(declaration, uncalled(examination, declaration)).map((finding) => ({
      ...finding,
      isNote: true,
    })),
  )
  return [...failing, ...idle]
}

/** Less the calls that will be mended along with those that have one, when the runner is made to load its file. */
function withoutRegistration(examination: Examination): UnmetCall[] {
  return [...groupBy(examination.unmet, ({ suite }) => suite)].flatMap(([suite, calls]) => {
    const files = calls.flatMap((call) => registrationFor(examination, call)?.file ?? [])
    const loaded = suite.graph.loadedBy(
      [...new Set(files)].filter((file) => !examination.testFiles.has(file)),
    )
    return calls.filter(
      (call) =>
        !registrationFor(examination, call) &&
        !provisionOf(examination, suite.runner, loaded, call.name).isCertain,
    )
  })
}

function neverRegistered({ node }: Declaration, names: string[]): Finding[] {
  if (names.length === 0) return []
  return [
    {
      ...placeOf(node),
      cause: `${namesAre(names)} declared here, but never registered, so a call compiles and then fails.`,
      fix: 'Pass the definition to expect.extend() in a setup file, or remove the declaration.',
    },
  ]
}

function uncalled(examination: Examination, { names }: Declaration): string[] {
  const { registrations, expects, suites, answers, program } = examination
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
      suites.every((suite) => {
        const { isCertain, doubt } = provisionOf(examination, suite.runner, allLoadedBy(suite), name)
        return !isCertain && !doubt && !builtInsOf(program, suite.runner).has(name)
      }),
  )
}

function packageNotLoaded(file: string, calls: [UnmetCall, ...UnmetCall[]]): Finding {
  const [{ node, suite, expect }] = calls
  const entry = entriesFor(packageNameOf(file), hostOfSuite(suite))
    .map((specifier) => ({ specifier, from: expect.file }))
    .find((candidate) => entryFileOf(candidate) && mayRegister(candidate))
  return {
    ...placeOf(node),
    cause: `${namesAre(namesOf(calls))} declared by ${describePackage(file)}, but never registered: the runner loads no entry of the package that does that.`,
    ...(entry
      ? setupFix(suite, entry.specifier)
      : { fix: `Pass the matchers of ${packageNameOf(file)} to expect.extend() in a setup file.` }),
  }
}

function unknownName({ registrations }: Examination, { name, node, isTyped, suite }: UnmetCall): Finding {
  const elsewhere = registrations.find(({ matchers }) => matchers.some((matcher) => matcher.name === name))
  return {
    ...placeOf(node),
    cause: elsewhere
      ? `${name} is called here, but it is registered only on another tool's expect, at ${where(elsewhere.call)}.`
      : `${name} is called here, but nothing that doctor can read registers${isTyped ? '' : ' or declares'} it.`,
    fix: `${elsewhere ? 'Register' : 'Check the spelling. If it is right, register'} the matcher with ${factsOf(suite.runner).title}'s expect.extend() in a setup file.`,
  }
}
