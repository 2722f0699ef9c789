// Writes the companion file. Each of its statements is a block under `prettier-ignore`: Prettier would add or drop the
// semicolon of any other kind.
import type { Host } from '../analysis/index.js'
import { freeName, indent, propertyName, quoted } from '../project/source-text.js'
import type { Member, Members } from './assertion-interface.js'
import { HEADER } from './header.js'
import type { ExportedSet } from './links.js'
import { docComment } from './signatures/docs.js'
import type { Overload } from './signatures/overloads.js'

const NAMESPACE = 'MatchwrightEnv'

/**
 * Each is written only if the file uses it, and on few lines, since the file is part of a user's pull request.
 * `unknown[] extends X[]` holds for a type that cannot be found.
 */
export const HELPERS = {
  /** Also takes an argument of a wider type than the received value has, as a call of the definition would. */
  Widening: `type Widening<T, Definition extends (...params: any) => unknown> =
  [Extract<T, Parameters<Definition>[0]>] extends [never] ? unknown : import('matchwright').MatchersOf<{ matcher: Definition }, T>['matcher']`,
  /** The member, while it still matches its definition. */
  Matches: `type Matches<T, Definition, Needs, Call extends (...args: never) => unknown> =
  (Definition extends { definition: infer Written } ? Written : Definition) extends (...params: infer Params) => void
    ? [Needs, ...Parameters<Call>] extends Params ? Receives<T, Needs, Call> : Stale : Stale`,
  /** The member, while each type that it imports can be found. */
  Needing:
    'type Needing<Types extends unknown[], Member> = unknown[] extends Types[number][] ? Stale : Member',
  /** Mapping over a set's own keys lets an editor find, and rename, each definition. */
  Linked: `type Linked<Set, Members> = { [Name in keyof Set]: Members[Name & keyof Members] }
type Keys<Set> = { [Name in keyof Set]: unknown }
type Found<Set, LeftOut extends PropertyKey = never> = unknown[] extends Set[] ? {} : Omit<Set, LeftOut>`,
  Receives: "type Receives<T, Needs, Call> = import('matchwright').Receives<T, Needs, Call>",
  Stale: "type Stale = { error: 'this matcher has changed: run matchwright generate' }",
}

export function render(
  hosts: Host[],
  { written, declarations, isTaken }: Members,
  sets: ReadonlyMap<string, ExportedSet>,
): string {
  const used = new Set<string>()
  const nameFor = (wanted: string): string => {
    const name = freeName(wanted, (candidate) => isTaken(candidate) || used.has(candidate))
    used.add(name)
    return name
  }
  // The source map sends a place to the next mapped one below it. So the members that it maps come first.
  const groups = [undefined, ...new Set(sets.values())].flatMap((set) => {
    const members = written.filter(({ name }) => sets.get(name) === set)
    if (members.length === 0) return []
    return set ? linkedGroup(set, members, nameFor) : looseGroup(members, nameFor('Others'))
  })
  const parts = [
    ...groups.map(({ text }) => text),
    ...declarations.map((text) => text.replace(/^declare /, '')).sort(),
  ]
  const bases = groups.map(({ base }) => base).join(', ')
  // A helper may use those that come after it.
  const helpers: string[] = []
  for (const [name, text] of Object.entries(HELPERS)) {
    if (new RegExp(`\\b${name}(?:<| :)`).test([bases, ...parts, ...helpers].join('\n'))) helpers.push(text)
  }
  if (helpers.length > 0) parts.push(helpers.join('\n'))
  const blocks = [
    `export declare namespace ${NAMESPACE} {${parts.length > 0 ? `\n${indent(parts.join('\n\n'))}\n` : ''}}`,
    ...(bases ? [`declare module 'matchwright' {\n  interface Assertion<T> extends ${bases} {}\n}`] : []),
  ]
  const references = hosts.map((host) => `/// <reference types="matchwright/types/${host}" />`)
  return `${[[HEADER, ...references].join('\n'), ...blocks.map((block) => `// prettier-ignore\n${block}`)].join('\n\n')}\n`
}

interface Group {
  text: string
  /** What `Assertion<T>` extends to gain its members. */
  base: string
}

function looseGroup(members: Member[], name: string): Group {
  return { text: interfaceText(`${name}<T>`, members, undefined), base: `${NAMESPACE}.${name}<T>` }
}

function linkedGroup(
  { path, title, keys }: ExportedSet,
  members: Member[],
  nameFor: (wanted: string) => string,
): Group {
  const set = nameFor(title.replace(/(?:^|[-.])(.)/gu, (_, letter: string) => letter.toUpperCase()))
  const calls = nameFor(`${set}Calls`)
  const leftOut = keys.filter((key) => !members.some(({ name }) => name === key)).sort()
  const found = [`typeof ${path}`, ...(leftOut.length > 0 ? [leftOut.map(quoted).join(' | ')] : [])].join(
    ', ',
  )
  return {
    text: `type ${set} = Found<${found}>\n\n${interfaceText(`${calls}<T> extends Keys<${set}>`, members, set)}`,
    base: `${NAMESPACE}.Linked<${NAMESPACE}.${set}, ${NAMESPACE}.${calls}<T>>`,
  }
}

export function interfaceText(head: string, members: Member[], set: string | undefined): string {
  return `interface ${head} {\n${indent(members.map((member) => memberText(member, set)).join('\n\n'))}\n}`
}

/** Signature help reads the docs of a signature, and completion those of the member, which a linked one has already. */
function memberText({ name, overloads, docs, imports, isExact }: Member, set: string | undefined): string {
  const definition = set && isExact ? `${set}[${quoted(name)}]` : undefined
  const forms = overloads.flatMap((overload) => [
    formOf(
      overload,
      overloads.length === 1 && docs.length > 0 ? docs : overload.docs,
      definition,
      overloads.length > 1 || !!overload.definition,
    ),
    ...(overload.definition ? [`Widening<T, ${overload.definition}>`] : []),
  ])
  const joined =
    forms.length > 1 ? `\n${indent(forms.map((form) => `& ${form}`).join('\n'))}` : ` ${forms.join()}`
  const type = imports.length > 0 ? ` Needing<[${imports.join(', ')}],${joined}>` : joined
  // Docs that belong to one overload stay with it: a deprecated overload must not strike out the others.
  const isShared =
    overloads.length === 1 || !overloads.some((overload) => overload.docs.join() === docs.join())
  const all = docs.length > 0 || overloads.length > 1 ? docs : (overloads[0]?.docs ?? [])
  const summary = all.filter((part) => !part.startsWith('@') || (isShared && part.startsWith('@deprecated')))
  return `${set ? '' : docComment(summary)}${propertyName(name)}:${type}`
}

function formOf(
  { needs, head, result }: Overload,
  docs: string[],
  definition: string | undefined,
  isOverload: boolean,
): string {
  const comment = docComment(docs)
  const call = comment ? `\n${indent(`${comment}${head} => ${result}`)}\n` : ` ${head} => ${result}`
  if (definition) return `Matches<T, ${definition}, ${needs},${call}>`
  if (!['unknown', 'any', 'T'].includes(needs)) return `Receives<T, ${needs},${call}>`
  return comment || isOverload ? `(${call.replace(/^ /, '')})` : call.trim()
}
