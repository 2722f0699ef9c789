// Finds each `expect` in the user's code, the matchers called on it, and the matchers that its type has.
import { ts } from '../compiler/index.js'
import { findAll } from '../project/tree.js'
import { isBuiltIn } from './built-ins.js'
import { type Chain, chainOf, MATCHER_NAME } from './call-chain.js'
import { membersOfAssertion } from './expect-members.js'
import { type Host, hostExporting, hostOfType } from './hosts.js'
import { importOf, lastName } from './origins.js'

/** One file's `expect`. Another tool's, such as Chai's, counts only where it has taken over the global. */
export interface Expect {
  /** Its first use. */
  node: ts.Expression
  file: string
  /** Undefined when it has no type, or another tool's. */
  host: Host | undefined
  type: ts.Type
  /** Undefined when the compiler finds no such name at all. */
  declaration: ts.Declaration | undefined
  /** Whether the file leaves it to the runner to provide. */
  isGlobal: boolean
  /** The members of `expect(value)`. */
  members: ReadonlyMap<string, ts.Symbol>
  /** The calls of all but the matchers that are typed as built-ins. */
  uses: Use[]
  /** The calls of those. */
  builtInUses: Use[]
}

export interface Use extends Pick<Chain, 'subject'> {
  name: string
  /** The matcher's name. */
  node: ts.Node
  call: ts.CallExpression
  /** Whether the compiler knows the name in this form: on `expect(value)`, or on `expect` if it is asymmetric. */
  isTyped: boolean
  member: ts.Symbol | undefined
  /** What the member is declared to return, for each of its overloads. */
  getResults: () => ts.Type[]
  /** Whether it has no type and a comment tells the compiler to let it pass. It may be wrong on purpose. */
  isExcused?: boolean
}

export function findExpects(program: ts.Program, sources: readonly ts.SourceFile[]): Expect[] {
  const checker = program.getTypeChecker()
  const factsByType = new Map<ts.Type, Pick<Expect, 'host' | 'members'>>()

  const describe = (node: ts.Expression, symbol: ts.Symbol | undefined): Expect | undefined => {
    const type = checker.getTypeAtLocation(node).getNonNullableType()
    const facts = factsByType.get(type) ?? { host: hostOfType(type), members: membersOf(checker, type) }
    factsByType.set(type, facts)
    const source = node.getSourceFile()
    const declaration = symbol?.declarations?.[0]
    const isGlobal = ts.isIdentifier(node) && node.text === 'expect' && !isLocal(declaration, source)
    const mayBeHosts =
      isGlobal ||
      (type.flags & ts.TypeFlags.Any && lastName(node) === 'expect' && !isFromOtherTool(checker, node))
    if (!facts.host && !mayBeHosts) return undefined
    return { ...facts, node, file: source.fileName, type, declaration, isGlobal, uses: [], builtInUses: [] }
  }

  const chainsByFile = sources
    .filter((source) => !source.isDeclarationFile && /expect|\)\s*\.to[A-Z]/.test(source.text))
    .map((source) =>
      findAll(source, ts.isCallExpression).flatMap((call) => {
        const chain = chainOf(checker, call)
        return chain ? [{ call, chain }] : []
      }),
    )
  const roots = chainsByFile.map((chains) => chains.map(({ chain }) => chain.root))
  checker.askTogether(roots.flat())
  const symbols = new Map(roots.flat().map((root) => [root, checker.getSymbolAtLocation(root)]))
  // Most files have one `expect`, whose type is taken from its first use.
  checker.askTogether(roots.flatMap(([first]) => first ?? []))

  return chainsByFile.flatMap((chains) => {
    const found = new Map<ts.Symbol | undefined, Expect | undefined>()
    for (const { call, chain } of chains) {
      const symbol = symbols.get(chain.root)
      if (!symbol?.declarations?.length && lastName(chain.root) !== 'expect') continue
      if (!found.has(symbol)) found.set(symbol, describe(chain.root, symbol))
      const expect = found.get(symbol)
      const use = expect && useOf(checker, call, chain, expect)
      if (use) expect[use.member && isBuiltIn(use.member) ? 'builtInUses' : 'uses'].push(use)
    }
    return [...found.values()].filter((expect) => expect !== undefined)
  })
}

function isLocal(declaration: ts.Declaration | undefined, source: ts.SourceFile): boolean {
  return (
    declaration?.getSourceFile() === source &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient)
  )
}

function isFromOtherTool(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const module = importOf(checker, node)?.module
  return module !== undefined && !module.startsWith('.') && hostExporting(module) === undefined
}

function membersOf(checker: ts.TypeChecker, expect: ts.Type): Expect['members'] {
  const members = membersOfAssertion(checker, expect)
  return new Map(members.toReversed().map((symbol) => [symbol.name, symbol]))
}

function useOf(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  { matcher, subject }: Chain,
  expect: Expect,
): Use | undefined {
  const { name: node } = matcher
  const useWith = (member: ts.Symbol | undefined): Omit<Use, 'isTyped'> => ({
    name: node.text,
    node,
    call,
    subject,
    member,
    getResults: () =>
      (member ? checker.getTypeOfSymbol(member).getCallSignatures() : []).map((each) => each.getReturnType()),
  })
  const usual = subject && expect.members.get(node.text)
  if (usual) return { ...useWith(usual), isTyped: true }

  // Some matchers exist only for one kind of received value, or on one entry such as `expect.element`.
  const holder = checker.getApparentType(checker.getTypeAtLocation(matcher.expression))
  const member = holder.getProperty(node.text)
  const isLoose = (holder.flags & ts.TypeFlags.Any) !== 0 || holder.getStringIndexType() !== undefined
  // Only its name tells an asymmetric matcher from `expect.assertions` and the like.
  if (!subject && !expect.host && !MATCHER_NAME.test(node.text)) return undefined
  const isExcused = !member && isSuppressed(node)
  return { ...useWith(member), isTyped: member !== undefined || isLoose || isExcused, isExcused }
}

function isSuppressed(node: ts.Node): boolean {
  const source = node.getSourceFile()
  const { line } = source.getLineAndCharacterOfPosition(node.getStart())
  const starts = source.getLineStarts()
  return /@ts-(?:expect-error|ignore)\b/.test(source.text.slice(starts[line - 1] ?? 0, starts[line]))
}
