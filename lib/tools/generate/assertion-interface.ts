// Decides which of the registered matchers the companion file declares.
import { ts } from '../compiler/index.js'
import { at, describePlace } from '../project/place.js'
import type { Compilation } from './compilation.js'
import {
  type Host,
  isBuiltIn,
  membersOfExpect,
  type RegisteredMatcher,
  type Registration,
} from '../analysis/index.js'
import {
  findMalformedDocs,
  isDeclaredForCallSite,
  type Reading,
  readMatcher,
} from './signatures/overloads.js'
import { typeSeenBy } from './stand-in.js'
import { propertyName } from '../project/source-text.js'
import type { Exports } from './types/exports.js'
import { TypeWriter } from './types/writer.js'

export interface Member extends Omit<Reading, 'warnings'> {
  name: string
  /** Undefined where the name is registered with more than one signature. */
  entry: Entry | undefined
}

export interface Members {
  written: Member[]
  /** How the file can import things, and whether a name is in use in it. */
  exports: Exports
  isTaken: (name: string) => boolean
  /** The top-level declarations that they use. */
  declarations: string[]
  /** The names left out because the host, a package or the user already types them. */
  typedElsewhere: string[]
  warnings: string[]
}

export function writeMembers(
  compilation: Compilation,
  registrations: Registration[],
  hosts: Host[],
): Members {
  const checker = compilation.program.getTypeChecker()
  const typed = typedNames(compilation, hosts)
  const writer = new TypeWriter(compilation)
  const untyped = registrations.flatMap(({ matchers }) => matchers).filter(({ name }) => !typed.has(name))
  const malformedDocs = findMalformedDocs(checker, untyped)
  const { scope } = writer
  const result: Members = {
    written: [],
    exports: scope.exports,
    isTaken: (name) => scope.isTaken(name),
    declarations: [],
    typedElsewhere: [],
    warnings: [],
  }

  for (const [name, entries] of byName(registrations)) {
    const existing = typed.get(name)
    if (existing) {
      result.typedElsewhere.push(name)
      const message = `${propertyName(name)} replaces a built-in, and keeps the built-in's type. Rename it to have it typed.`
      // A package's choice of names is not the user's to mend.
      const own = entries.filter(({ matcher }) => !matcher.declaration.getSourceFile().isDeclarationFile)
      if (isBuiltIn(existing)) result.warnings.push(...own.map(({ matcher }) => at(matcher, message)))
      continue
    }
    const readings = new Map<string, Reading & { entry: Entry }>()
    for (const { matcher, registration } of entries) {
      if (isDeclaredForCallSite(checker, matcher)) {
        result.warnings.push(at(registration, UNREADABLE_PACKAGE))
        continue
      }
      const reading = readMatcher(checker, writer, matcher, malformedDocs)
      result.warnings.push(...reading.warnings)
      const form = reading.overloads.map(({ needs, head, result }) => needs + head + result).join()
      if (form === '' || readings.has(form)) continue
      if (readings.size > 0) result.warnings.push(at(matcher, clash(name, entries)))
      readings.set(form, { ...reading, entry: { matcher, registration } })
    }
    const all = [...readings.values()]
    if (!all[0]) continue
    const member: Member = {
      ...all[0],
      name,
      overloads: all.flatMap(({ overloads }) => overloads),
      imports: [...new Set(all.flatMap(({ imports }) => imports))],
      ...(all.length > 1 && { entry: undefined }),
    }
    result.written.push(member)
  }
  return { ...result, declarations: [...scope.declarations.values()] }
}

const UNREADABLE_PACKAGE =
  'These matchers are not declared as functions of a received value, so they are left out. ' +
  'Load the types that their package provides for your runner.'

interface Entry {
  matcher: RegisteredMatcher
  registration: Registration
}

/** Sorted by code unit, which no locale can change. A member registered twice counts once. */
function byName(registrations: Registration[]): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>()
  for (const registration of registrations) {
    for (const matcher of registration.matchers) {
      const group = groups.get(matcher.name) ?? []
      const isNew = group.every((entry) => entry.matcher.declaration !== matcher.declaration)
      if (isNew) group.push({ matcher, registration })
      groups.set(matcher.name, group)
    }
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1))
}

function clash(name: string, [first]: Entry[]): string {
  const other = first ? describePlace(first.matcher) : ''
  return `${propertyName(name)} is also registered with another signature, at ${other}. Both are declared, though a test has only one. Rename one of them.`
}

function typedNames({ program, standIn, isStandalone }: Compilation, hosts: Host[]): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker()
  const ours = typeSeenBy(checker, standIn, 'matchwright')?.getProperties() ?? []
  const theirs = hosts
    .flatMap((host) => typeSeenBy(checker, standIn, host) ?? [])
    .flatMap((expect) => membersOfExpect(checker, expect))
  // A package's users have the host's types, but none of the declarations that its author has loaded.
  const typed = isStandalone ? theirs.filter(isBuiltIn) : [...ours, ...theirs]
  return new Map(typed.map((symbol) => [symbol.name, symbol]))
}
