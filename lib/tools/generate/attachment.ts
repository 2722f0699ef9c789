// Decides which hosts the companion file attaches the matchers to.
import {
  factsOf,
  familyOf,
  type Host,
  hostOfType,
  HOSTS,
  membersOfExpect,
  namesOf,
  type Registration,
} from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import { findPackage } from '../project/packages.js'
import { detectRunners, type Runner } from '../project/runner.js'
import { type StandIn, typeSeenBy } from './stand-in.js'

export interface Candidates {
  /** The hosts whose `expect` the project's tests may be using. */
  hosts: Host[]
  runners: Runner[]
}

export interface Attachment {
  hosts: Host[]
  /** The registrations on those hosts. */
  registrations: Registration[]
  /** The titles of the hosts that get types for more than they register. */
  overTyped: string[]
}

/** `imports` is every module that the project imports. */
export function findCandidates(root: string, imports: ReadonlySet<string>): Candidates {
  const runners = detectRunners(root)
  const usesChaiPlugin = imports.has('@vitest/expect') && imports.has('chai')
  const usesJest = runners.includes('jest') || imports.has('@jest/globals')
  const hasJestTypes = findPackage(root, '@types/jest') !== undefined
  // Any other host is in use where its module is imported.
  const uses: Partial<Record<Host, boolean>> = {
    vitest: imports.has('vitest') || (runners.includes('vitest') && !usesChaiPlugin),
    'vitest-expect': usesChaiPlugin,
    jest: usesJest && hasJestTypes,
    'jest-globals': imports.has('@jest/globals') || (usesJest && (imports.has('expect') || !hasJestTypes)),
    expect: imports.has('expect') && !usesJest,
  }
  const hosts = HOSTS.filter(
    ({ name, modules, hasTypesEntry }) =>
      hasTypesEntry && (uses[name] ?? modules.some((module) => imports.has(module))),
  )
  return { hosts: hosts.map(({ name }) => name), runners }
}

export function attach(
  checker: ts.TypeChecker,
  standIn: StandIn,
  { hosts: candidates, runners }: Candidates,
  all: Registration[],
): Attachment {
  const globalType = typeSeenBy(checker, standIn, 'global')
  const global = globalType && hostOfType(globalType)
  // A package can bring @types/jest into a Vitest project, and it then types the global that Vitest provides.
  const borrowed =
    global === 'jest' && !candidates.includes('jest') && runners.includes('vitest') ? global : undefined
  const familyAt = ({ host }: Registration): string | undefined =>
    host && (host === borrowed ? 'vitest' : familyOf(host))
  const isMain = (family: string | undefined): boolean => [undefined, 'vitest', 'jest'].includes(family)

  const typeable = all.filter(({ host }) => !host || factsOf(host).hasTypesEntry)
  const main = typeable.filter((registration) => isMain(familyAt(registration)))
  const isTypedAlready = ({ host, matchers, isSelfTyped }: Registration): boolean => {
    const expect = host && typeSeenBy(checker, standIn, host)
    const typed = expect ? namesOf(membersOfExpect(checker, expect)) : []
    return isSelfTyped || matchers.every(({ name }) => typed.includes(name))
  }
  // The file has one list of matchers. So a second tool stays out of it, unless it needs it or has the same list.
  const registrations = typeable.filter((registration) => {
    if (main.length === 0 || main.includes(registration)) return true
    const family = typeable.filter((other) => familyAt(other) === familyAt(registration))
    return haveSameMatchers(family, main) || !family.every(isTypedAlready)
  })

  const possible = global && global !== borrowed ? [...candidates, global] : candidates
  const families = new Set(registrations.map(familyAt))
  const known = possible.filter((host) => families.has(familyOf(host)))
  const usual = possible.filter((host) => isMain(familyOf(host)))
  const needsUsual = (main.length > 0 || known.length === 0) && !known.some((host) => usual.includes(host))
  const chosen = [...known, ...(needsUsual ? usual : [])]
  const hosts = new Set([...(chosen.length > 0 ? chosen : possible), borrowed])
  const attached = HOSTS.filter(({ name }) => hosts.has(name))
  const overTyped = [...new Set(chosen.map(familyOf))]
    .filter((family, _, { length }) => {
      const own = registrations.filter((registration) => (familyAt(registration) ?? family) === family)
      return length > 1 && !haveSameMatchers(own, registrations)
    })
    .flatMap((family) => attached.find((facts) => facts.family === family)?.title ?? [])
  return { hosts: attached.map(({ name }) => name), registrations, overTyped }
}

function haveSameMatchers(a: Registration[], b: Registration[]): boolean {
  const listOf = (group: Registration[]): string =>
    JSON.stringify(namesOf(group.flatMap(({ matchers }) => matchers)).sort())
  return listOf(a) === listOf(b)
}
