// The code of each finding, and what it says. A code never changes its meaning, and has a heading in
// docs/troubleshooting.md. A fact that is called `file`, or ends in `File`, is an absolute path.
import { counted } from '../../project/counted.js'
import { shown } from '../../project/paths.js'
import { describePlace, type Place } from '../../project/place.js'
import { listOf, namesAre } from './lists.js'

interface Names {
  names: readonly string[]
}

const ABOUT_TYPES = {
  'hidden-declaration': ({ file }: { file: string }) =>
    `${shown(file)} hides this file: the compiler takes it for that file's output and skips it.`,

  'shadowed-module': ({ file, names }: Names & { file: string }) =>
    `The compiler takes this file for the types of ${shown(file)}, so an import of that file does not find ${listOf(names)}.`,

  'file-not-included': (
    facts: Names & { configFile: string | undefined; role: 'declares' | 'registers' | 'setup' },
  ) => {
    const config = facts.configFile ? shown(facts.configFile) : 'the project'
    return facts.role === 'setup'
      ? `The runner loads this setup file, but ${config} does not include it, so the compiler never learns of ${listOf(facts.names)}.`
      : `This file ${facts.role} ${listOf(facts.names)}, but it is outside the files that ${config} includes.`
  },

  'misplaced-block': ({ kind, target }: { kind: 'module' | 'global' | 'namespace'; target: string }) =>
    ({
      module: `This file has no import or export, so \`declare module '${target}'\` replaces the types of ${target} instead of adding to them.`,
      global: 'This file has no import or export, and `declare global` has no effect in such a file.',
      namespace: `This file is a module, so \`declare namespace ${target}\` makes a local namespace and leaves the global one as it was.`,
    })[kind],

  'malformed-assertion': (facts: { unknownInterface: string } | { lacks: 'typeof' | 'T' }) =>
    'lacks' in facts
      ? `MatchersOf takes the type of the set, and then T. Here ${facts.lacks === 'T' ? 'T' : '`typeof`'} is missing.`
      : `Matchwright has no interface ${facts.unknownInterface}, so nothing reads this one.`,

  'circular-type': ({
    definition,
    error,
  }: {
    definition: (Place & { name: string }) | undefined
    error: string
  }) =>
    `This MatchersOf line is circular: the type of ${definition ? `${definition.name}, at ${describePlace(definition)},` : 'the set'} depends on the type of expect, which the line adds to. ${error}`,

  'misplaced-types-option': () => '"types" is outside "compilerOptions", where the compiler ignores it.',

  'missing-types-entry': ({ names, entry }: Names & { entry: string }) =>
    `${namesAre(names)} declared on Matchwright's Assertion, but nothing loads ${entry}, which attaches that to expect.`,

  'wrong-types-entry': () =>
    'The tests run on Vitest, but these matchers are attached by matchwright/types/jest, so their asymmetric forms have no types.',

  'untyped-global-expect': ({ entry }: { entry: string }) =>
    `The compiler does not know the global expect: nothing loads the types of "${entry}".`,

  'foreign-global-expect': ({ names, runner, source }: Names & { runner: string; source: string }) =>
    `The tests run on ${runner}, but their global expect takes its type from ${source}, so ${namesAre(names)} missing.`,

  'type-parameters-differ': (facts: { own: string; original: string; source: string; isHidden: boolean }) =>
    `The type parameters of ${facts.own} do not match ${facts.original} in ${facts.source}.` +
    (facts.isHidden ? ' "skipLibCheck" hides the error, TS2428.' : ''),

  'module-not-imported': ({ names, target }: Names & { target: string }) =>
    `${namesAre(names)} declared on '${target}', but this file does not import that module, so the declaration misses the copy that the tests use.`,

  'wrong-target': ({ names, target, reader }: Names & { target: string; reader: string }) =>
    `${namesAre(names)} declared on ${target}, which ${reader} does not read.`,

  'duplicate-package': (
    facts: Names & { packageName: string; copies: { version: string; folder: string }[] },
  ) =>
    `More than one copy of ${facts.packageName} is installed: ${listOf(facts.copies.map(({ version, folder }) => `${version} in ${shown(folder)}`))}. ${namesAre(facts.names)} declared on one, and the tests use another.`,

  'wrong-expect': ({ names, typedBy }: Names & { typedBy: 'extend' | 'pack' }) =>
    typedBy === 'pack'
      ? `${namesAre(names)} in Matchwright's pack, and this expect is Playwright's own.`
      : `${namesAre(names)} typed only on the expect that extend() returns, and this is the runner's own.`,

  'package-types-not-loaded': ({
    names,
    source,
    isInConfig,
  }: Names & { source: string; isInConfig?: boolean }) =>
    isInConfig
      ? `${namesAre(names)} registered by ${source}, which the runner loads, but the compiler does not read the runner's config.`
      : `${namesAre(names)} from ${source}, whose types for this expect are not loaded.`,

  'undeclared-matcher': ({ names, missingCompanion }: Names & { missingCompanion?: string | undefined }) =>
    `${namesAre(names)} registered here, but not declared${missingCompanion ? `: the companion file, ${missingCompanion}, is missing` : ''}.`,

  'received-parameter-kept': ({ names }: Names) =>
    `${namesAre(names)} declared with the type of the definition, whose first parameter is the received value. A call has to pass that value again.`,

  'undeclared-asymmetric': ({ names, call }: Names & { call: Place }) =>
    `${namesAre(names)} declared here for expect(value) only, so the asymmetric form at ${describePlace(call)} has no type.`,

  'unchecked-definition': ({ names, line, isWholeSet }: Names & { line: Place; isWholeSet: boolean }) =>
    isWholeSet
      ? `${namesAre(names)} in a set that is held in a type with no member names, so MatchersOf at ${describePlace(line)} finds no matcher in it.`
      : `${namesAre(names)} held in the runner's own type for a matcher. MatchersOf at ${describePlace(line)} cannot see the parameters through it, so their checks are lost.`,

  'stale-companion': ({ added, removed }: { added: string[]; removed: string[] }) => {
    const changes = [
      ...(added.length > 0 ? [`it lacks ${listOf(added)}`] : []),
      ...(removed.length > 0 ? [`it still has ${listOf(removed)}`] : []),
    ]
    return `The companion file is stale: ${changes.join(', and ') || 'the matchers have changed since it was written'}.`
  },

  'unreachable-companion': () => 'With no jsconfig.json, an editor does not load this file by itself.',

  'unused-directive': ({ name }: { name: string }) =>
    `This call of ${name} compiles, so the compiler rejects the @ts-expect-error above it as unused.`,

  'compile-error': ({ name, error, others }: { name: string | undefined; error: string; others: number }) =>
    `${!name ? 'The set-up of the matchers' : name === 'expect' ? 'This expect' : `This call of ${name}`} does not compile. ${error}` +
    (others > 0 ? ` It has ${counted(others, 'more error')} elsewhere.` : ''),
}

const ABOUT_RUNS = {
  'setup-failed': ({ suite, error }: { suite: string; error: string }) =>
    `The set-up of ${suite} fails, so no test can run. ${error}.`,

  'missing-setup-file': ({ file, suite }: { file: string; suite: string }) =>
    `There is no setup file ${shown(file)}, so no test of ${suite} can run.`,

  'setup-too-early': ({ entry = 'this file' }: { entry?: string }) =>
    `The runner loads ${entry} before there is an expect, so no test can run.`,

  'wrong-pack-entry': ({ entry, meantFor, runner }: { entry: string; meantFor: string; runner: string }) =>
    `${entry} is for ${meantFor}, but it is ${runner} that loads it, so no test can run.`,

  'no-global-expect': ({ entry, runner, stopsAll }: { entry?: string; runner: string; stopsAll: boolean }) =>
    `${entry ?? 'This file'} needs a global expect, but ${runner}'s globals are off, so ${stopsAll ? 'no test can run' : entry ? 'it registers nothing' : 'it fails'}.`,

  'nested-set': ({ name }: { name: string }) =>
    `${name} is an object, and it is registered as one matcher of that name. Its members are not registered.`,

  'non-matcher-export': ({ names }: Names) =>
    `${namesAre(names)} exported beside the matchers, and Jest refuses a set with a member that is no function.`,

  'never-registered': ({ names }: Names) =>
    `${namesAre(names)} declared here, but never registered, so a call compiles and then fails.`,

  'package-not-loaded': ({ names, source }: Names & { source: string }) =>
    `${namesAre(names)} in ${source}, but the runner loads no entry of it that registers matchers.`,

  'unknown-matcher': ({ name, isTyped }: { name: string; isTyped: boolean }) =>
    `${name} is called here, but nothing that doctor can read registers${isTyped ? '' : ' or declares'} it.`,

  'registered-on-other-expect': ({ name, registration }: { name: string; registration: Place }) =>
    `${name} is called here, but it is registered only on another tool's expect, at ${describePlace(registration)}.`,

  'registration-not-loaded': ({
    names,
    suite = 'the runner',
    call,
  }: Names & { suite?: string | undefined; call?: Place }) =>
    `${namesAre(names)} registered here, but ${suite} does not load this file, so ${call ? `the call at ${describePlace(call)} fails` : 'a call would fail'}.`,

  'registration-not-called': ({ names, holder, call }: Names & { holder: string; call: Place }) =>
    `${namesAre(names)} registered in ${holder}(), which nothing calls before the test at ${describePlace(call)}.`,

  'registration-skipped': ({ names, suite, call }: Names & { suite: string; call: Place }) =>
    `${namesAre(names)} registered here, but the probe found that the set-up of ${suite} does not run this line, so the call at ${describePlace(call)} fails.`,

  'registered-in-other-test': ({ names, call }: Names & { call: Place }) =>
    `${namesAre(names)} registered in this test file, and the test at ${describePlace(call)} runs apart from it.`,

  'unawaited-import': ({ names }: Names) =>
    `Nothing waits for this import(), so tests can start before it registers ${listOf(names) || 'the matchers'}.`,

  'name-taken': ({ name, by }: { name: string; by: 'built-in' | 'pack' }) =>
    by === 'pack'
      ? `${name} is also in Matchwright's pack, which this project loads. Whichever is registered last runs, and the types describe the pack's.`
      : `${name} is the name of a built-in. Registering it replaces the built-in, while the types go on describing the built-in.`,

  'defined-twice': ({ name, other }: { name: string; other: Place }) =>
    `${name} has another definition at ${describePlace(other)}. Where a test loads both, the last to be registered wins.`,

  'unawaited-matcher': ({ name }: { name: string }) =>
    `${name} is async, and nothing awaits this call, so the test can end before its verdict.`,

  'result-as-boolean': ({ call, by }: { call: string; by: string }) =>
    `\`${by}\` takes the result of ${call} for a boolean. A result is an object, so it counts as true even when it fails.`,

  'unsupported-runner': ({ runner, version, oldest }: { runner: string; version: string; oldest: string }) =>
    `${runner} ${version} is installed, and Matchwright supports ${runner} from ${oldest}.`,
}

const MESSAGES = { ...ABOUT_TYPES, ...ABOUT_RUNS }

export type Code = keyof typeof MESSAGES
// Object.keys knows its result only as strings.
export const CODES = Object.keys(MESSAGES) as Code[]

type FactsByCode = {
  [Each in Code]: Parameters<(typeof MESSAGES)[Each]> extends [infer Facts] ? Facts : undefined
}

/** A code with the facts that its message needs. */
export type Cause<Some extends Code = Code> = {
  [Each in Some]: { code: Each; facts: FactsByCode[Each] }
}[Some]

export function messageOf<Some extends Code>({ code, facts }: Cause<Some>): string {
  // Under this type, the compiler can tie a message to the facts of its own code.
  const messages: { [Each in Code]: (facts: FactsByCode[Each]) => string } = MESSAGES
  return messages[code](facts)
}
