// Whether loading some files registers a matcher.
import { familyOf, type Loaded, type Registration } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { shown, SOURCE_FILE } from '../../project/paths.js'
import { describePlace } from '../../project/place.js'
import { readText } from '../../project/read-text.js'
import { findAll } from '../../project/tree.js'
import type { Facts } from '../examine.js'
import { mayRegister } from '../packages/entries.js'
import { describeImport, packageNameOf } from '../packages/names.js'
import { isMissing, providersOf } from '../packages/providers.js'

export interface Provision {
  isCertain: boolean
  /** Why it cannot be ruled out, as a clause. */
  doubt?: string | undefined
}

const CHAI_PLUGIN = /\bchai\.use\(|\.add(?:Method|Property|ChainableMethod)\(/

export function provisionOf(facts: Facts, family: string, loaded: Loaded, name: string): Provision {
  const running = registrationsIn(facts, family, loaded)
  const isCalled = (registration: Registration): boolean => !uncalledHolder(facts, registration, loaded)
  if (running.some((each) => each.matchers.some((matcher) => matcher.name === name) && isCalled(each)))
    return { isCertain: true }
  const declarers = facts.declarations
    .filter(({ names }) => names.includes(name))
    .map(({ file }) => packageNameOf(file))
  const providers = providersOf(loaded, family, name, declarers)
  if (providers.some((entry) => entry.isForEffect && mayRegister(entry))) return { isCertain: true }

  const [set] = running.flatMap(({ unresolved }) => unresolved)
  const provider = providers.find((entry) => !entry.isForEffect && mayRegister(entry))
  const missing = loaded.packages.find(
    (entry) =>
      isMissing(entry) &&
      (entry.isForEffect || (!entry.specifier.includes(':') && isInSetUp(facts, entry.from))),
  )
  const unread = [...loaded.files].find((file) => {
    const text = facts.program.getSourceFile(file)?.text
    if (text !== undefined) return CHAI_PLUGIN.test(text)
    return SOURCE_FILE.test(file) && /\bextend\b/.test(readText(file) ?? '')
  })
  const doubt =
    (set && `the set at ${describePlace(set)} cannot be read, as ${set.reason}`) ??
    (provider && `it depends on what ${shown(provider.from)} does with ${describeImport(provider)}`) ??
    (missing && `${shown(missing.from)} imports ${missing.specifier}, which cannot be found`) ??
    (unread && `${shown(unread)} may add matchers in a way that doctor cannot follow`) ??
    (loaded.openEnded && `${shown(loaded.openEnded)} chooses what to import at run time`)
  return { isCertain: false, doubt }
}

function isInSetUp({ suites }: Facts, file: string): boolean {
  return suites.some(({ setUp }) => setUp.files.has(file))
}

function registrationsIn({ registrations }: Facts, family: string, { files }: Loaded): Registration[] {
  return registrations.filter((registration) => files.has(registration.file) && isOn(family, registration))
}

/** @types/jest declares only a global, which any runner may be providing. */
export function isOn(family: string, { host }: Registration): boolean {
  return !host || host === 'jest' || familyOf(host) === family
}

/** The name of the function that a registration is in, if none of the loaded files mentions it again. */
export function uncalledHolder(
  { program }: Facts,
  { call }: Registration,
  { files }: Loaded,
): string | undefined {
  const holder = ts.findAncestor(call, ts.isFunctionLike)
  const declaration = holder && ts.isVariableDeclaration(holder.parent) ? holder.parent : holder
  const isNamed =
    declaration && (ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration))
  const name = isNamed && declaration.name && ts.isIdentifier(declaration.name) ? declaration.name : undefined
  // A default export goes by any name.
  if (!name || !declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default)
    return undefined

  const isUse = (node: ts.Identifier): boolean => {
    const { parent } = node
    const isPassedOn = (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent)) && !parent.propertyName
    return node.text === name.text && node !== name && !isPassedOn && !ts.isTypeQueryNode(parent)
  }
  const isMentioned = [...files].some((file) => {
    const source = program.getSourceFile(file)
    return source?.text.includes(name.text) && findAll(source, ts.isIdentifier).some(isUse)
  })
  return isMentioned ? undefined : name.text
}
