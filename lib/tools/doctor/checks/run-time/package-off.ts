// Finds calls of a matcher from the pack or from another installed package, which the runner does not load.
import { factsOf, familyOf, type Host, namesOf } from '../../../analysis/index.js'
import { foldersInRepository, loadPackage } from '../../../project/package.js'
import { findPackage } from '../../../project/packages.js'
import { absolute, isInPackage } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import type { UnregisteredCall } from '../../failures/unregistered-calls.js'
import type { Finding } from '../../finding.js'
import { typesFix } from '../../fixes/compiler.js'
import { packageTypesFix } from '../../fixes/package-types.js'
import { setupFix } from '../../fixes/runner.js'
import { codeOf, entriesFor, entryFileOf, mayRegister } from '../../packages/entries.js'
import { describePackage, packageNameOf } from '../../packages/names.js'
import { isInPackOf } from '../../packages/pack.js'
import { mayHaveMatchers } from '../../packages/providers.js'
import { hostOfSuite } from '../../suites.js'
import { includesFile } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

const OURS = 'matchwright'

/** The package that declares the matcher, or else one that the project has installed and whose code names it. */
export function packageWith(call: UnregisteredCall): string | undefined {
  const { name, member, expect } = call
  const file = member?.declarations?.[0]?.getSourceFile().fileName
  if (file && isInPackage(file)) return packageNameOf(file)
  const mention = new RegExp(`\\b${name.replaceAll('$', '\\$')}\\b`)
  const hasIt = (each: string): boolean =>
    each !== OURS &&
    mayHaveMatchers(each) &&
    entriesOf(each, call).some((entry) => codeOf(entry).sources.some(({ text }) => mention.test(text)))
  // The pack shares many names with jest-extended. A package that depends on jest-extended means that library's.
  const [own = [], ...above] = foldersInRepository(absolute(expect.file, '..')).map(dependenciesOf)
  return (
    own.find(hasIt) ??
    (isInPackOf(expect.file, hostOf(call), name) ? OURS : [...new Set(above.flat())].find(hasIt))
  )
}

function dependenciesOf(folder: string): string[] {
  const { dependencies, devDependencies } = loadPackage(folder).manifest
  return [dependencies, devDependencies].flatMap((list) =>
    typeof list === 'object' && list !== null ? Object.keys(list) : [],
  )
}

function entriesOf(packageName: string, call: UnregisteredCall): { specifier: string; from: string }[] {
  return entriesFor(packageName, hostOf(call), call.suite.runner)
    .map((specifier) => ({ specifier, from: call.expect.file }))
    .filter(entryFileOf)
}

function hostOf({ expect: { host }, suite }: UnregisteredCall): Host {
  const own = hostOfSuite(suite)
  if (own === 'jest-globals') return own
  return host && familyOf(host) === own && factsOf(host).hasPackEntry ? host : own
}

/** An entry that is not made for one host registers on the global `expect`. */
function registeringEntry(packageName: string, call: UnregisteredCall): string | undefined {
  const forHost = `${packageName}/${hostOf(call)}`
  if (packageName === OURS) return forHost
  return entriesOf(packageName, call).find(
    (entry) => (call.suite.globals || entry.specifier === forHost) && mayRegister(entry),
  )?.specifier
}

export function packageOff(
  input: CheckInput,
  packageName: string,
  calls: [UnregisteredCall, ...UnregisteredCall[]],
): Finding[] {
  const [call] = calls
  const { node, suite, expect, member } = call
  const names = namesOf(calls)
  const folder = findPackage(absolute(expect.file, '..'), packageName)
  const source =
    packageName === OURS
      ? "Matchwright's pack"
      : folder
        ? describePackage(`${folder}/package.json`)
        : packageName
  const shared = { facts: { names, source }, ...placeOf(node) }
  const entry = registeringEntry(packageName, call)
  if (!entry) return [{ code: 'package-not-loaded', ...shared, fix: FIXES.registerPackage(packageName) }]

  // One import brings the types too, if a setup file is there for both the runner and the compiler to read.
  const tsProject = input.tsProjects.find((each) => includesFile(each, expect.file))
  const setupFile = suite.setupFiles.find(
    (file) =>
      /\.[cm]?tsx?$/.test(file) && !isInPackage(file) && (!tsProject || includesFile(tsProject, file)),
  )
  const fix = setupFile && !member ? FIXES.addAtTop(setupFile, `import '${entry}'`) : setupFix(suite, entry)
  const unloaded: Finding = { code: 'package-not-loaded', ...shared, fix }
  const failing = input.errors.map(({ name }) => name)
  const untyped = input.missingTypes.find(({ name }) => names.includes(name) && failing.includes(name))
  if (setupFile || !untyped) return [unloaded]
  const typing =
    packageName === OURS
      ? typesFix(input.project, untyped.tsProject, entry, expect.file)
      : packageTypesFix(input, untyped, packageName)
  return [unloaded, { code: 'package-types-not-loaded', ...shared, fix: typing }]
}
