// Finds each `expect` in the user's code, the matchers called on it, and the matchers that its type has.
import ts from 'typescript'
import { type Host, hostDeclaring } from './hosts.js'
import { membersOfAssertion } from './expect-members.js'
import { findAll } from '../project/tree.js'

/** One file's `expect`. */
export interface Expect {
  node: ts.Identifier
  /** Undefined when it has no type. */
  host: Host | undefined
  /** Whether the compiler finds no such name at all. */
  isUndeclared: boolean
  /** The members of `expect(value)`. */
  members: ReadonlyMap<string, ts.Symbol>
  uses: Use[]
}

interface Use {
  name: string
  node: ts.Node
  /** Whether the compiler knows the name in this form: on `expect(value)`, or on `expect` if it is asymmetric. */
  isTyped: boolean
}

const ENTRIES = ['soft', 'poll']
const MODIFIERS = ['not', 'resolves', 'rejects']
/** What tells an asymmetric matcher from the other members of `expect`. */
const MATCHER_NAME = /^to[A-Z]/

export function findExpects(program: ts.Program, sources: readonly ts.SourceFile[]): Expect[] {
  const checker = program.getTypeChecker()
  const membersByType = new Map<ts.Type, Expect['members']>()

  const describe = (node: ts.Identifier, symbol: ts.Symbol | undefined): Expect | undefined => {
    const type = checker.getTypeAtLocation(node)
    const host = hostOf(type)
    // Another tool's, such as Playwright's or Chai's.
    if (!host && !(type.flags & ts.TypeFlags.Any)) return undefined
    const members = membersByType.get(type) ?? membersOf(checker, type)
    membersByType.set(type, members)
    return { node, host, isUndeclared: !symbol?.declarations?.length, members, uses: [] }
  }

  return sources.flatMap((source) => {
    if (source.isDeclarationFile || !source.text.includes('expect')) return []
    const found = new Map<ts.Symbol | undefined, Expect | undefined>()
    for (const node of findAll(source, ts.isIdentifier)) {
      if (node.text !== 'expect' || !isOperand(node)) continue
      const symbol = checker.getSymbolAtLocation(node)
      if (!found.has(symbol)) found.set(symbol, describe(node, symbol))
      const expect = found.get(symbol)
      const use = expect && (callOn(node, expect) ?? asymmetricOn(checker, node))
      if (use) expect.uses.push(use)
    }
    return [...found.values()].filter((expect) => expect !== undefined)
  })
}

function isOperand(node: ts.Node): boolean {
  const { parent } = node
  return (ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent)) && parent.expression === node
}

function hostOf(type: ts.Type): Host | undefined {
  const file =
    type.getProperty('anything') && type.getProperty('extend')?.declarations?.[0]?.getSourceFile().fileName
  const host = file ? hostDeclaring(file) : undefined
  // Vitest 3 and 4 take their `expect` from @vitest/expect, and add `soft` to it.
  return host === 'vitest-expect' && type.getProperty('soft') ? 'vitest' : host
}

function membersOf(checker: ts.TypeChecker, expect: ts.Type): Expect['members'] {
  const members = membersOfAssertion(checker, expect)
  return new Map(members.toReversed().map((symbol) => [symbol.name, symbol]))
}

/** The `toX` of `expect(value).not.toX()`. */
function callOn(expect: ts.Identifier, { members }: Expect): Use | undefined {
  const entry = accessOn(expect)
  const call = (entry && ENTRIES.includes(entry.name.text) ? entry : expect).parent
  const name = ts.isCallExpression(call) ? calledAfter(call)?.name : undefined
  return name && { name: name.text, node: name, isTyped: members.has(name.text) }
}

/** The `toX` of `expect.not.toX()`. */
function asymmetricOn(checker: ts.TypeChecker, expect: ts.Identifier): Use | undefined {
  const access = calledAfter(expect)
  if (!access || !MATCHER_NAME.test(access.name.text)) return undefined
  const holder = checker.getTypeAtLocation(access.expression)
  const { name } = access
  const isTyped = holder.getProperty(name.text) !== undefined || holder.getStringIndexType() !== undefined
  return { name: name.text, node: name, isTyped }
}

/** The method that is called on `start`, past any modifiers. */
function calledAfter(start: ts.Node): ts.PropertyAccessExpression | undefined {
  let access = accessOn(start)
  while (access && MODIFIERS.includes(access.name.text)) access = accessOn(access)
  const isCalled = access && ts.isCallExpression(access.parent) && isOperand(access)
  return access && isCalled && !isSuppressed(access.name) ? access : undefined
}

function accessOn({ parent }: ts.Node): ts.PropertyAccessExpression | undefined {
  return ts.isPropertyAccessExpression(parent) ? parent : undefined
}

/** A call under `@ts-expect-error` is wrong on purpose. */
function isSuppressed(node: ts.Node): boolean {
  const source = node.getSourceFile()
  const { line } = source.getLineAndCharacterOfPosition(node.getStart())
  const starts = source.getLineStarts()
  return /@ts-(?:expect-error|ignore)\b/.test(source.text.slice(starts[line - 1] ?? 0, starts[line]))
}
