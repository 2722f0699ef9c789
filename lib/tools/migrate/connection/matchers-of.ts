// Connects each set to `expect` with a `MatchersOf` line, which needs no generated file.
import { type Host, loadsEntry, type Registration, unwrap } from '../../analysis/index.js'
import { annotationOf, ts } from '../../compiler/index.js'
import { indentUnitOf, nextLine } from '../../project/lines.js'
import { findAll } from '../../project/tree.js'
import { quote } from '../../runner/edit/splice.js'
import { addImports } from '../definitions/imports.js'
import { functionOf } from '../definitions/move.js'
import { parametersOf } from '../definitions/retype.js'
import type { Edits } from '../edits.js'
import { isJavaScript, isModule, startWithComments, topStatementOf } from '../layout.js'
import type { DeclaredCall } from '../reading/declared-calls.js'
import type { Defined, Matcher, Survey } from '../reading/survey.js'

const MOST_OVERLOADS = 4

/**
 * The name of the registered set, if a `MatchersOf` line would type each of its members as exactly as the companion
 * file does. `moved` has the calls that each moved matcher was declared with.
 */
export function nameOfExactSet(
  survey: Survey,
  { call, matchers, unresolved, via }: Registration,
  moved: ReadonlyMap<Matcher, DeclaredCall[]>,
): ts.Identifier | undefined {
  const { checker } = survey
  const source = call.getSourceFile()
  const set = call.arguments[0] && unwrap(call.arguments[0])
  if (via !== 'expect.extend' || unresolved.length > 0 || !set || !ts.isIdentifier(set)) return undefined
  if (isJavaScript(source) || !isModule(source)) return undefined
  const [declaration] = checker.getSymbolAtLocation(set)?.declarations ?? []
  if (!declaration || ts.findAncestor(declaration, (node) => ts.isBlock(node) || ts.isFunctionLike(node)))
    return undefined

  // An annotation on the set can hide its members, or their signatures.
  const type = checker.getTypeAtLocation(set)
  const isExact = ({ name }: { name: string }): boolean => {
    const matcher = survey.matchers.find((each) => each.name === name)
    const [defined, second] = matcher?.definitions ?? []
    const member = type.getProperty(name)
    if (!matcher || !defined || second || !member || member.flags & ts.SymbolFlags.Optional) return false
    const written = checker.getTypeOfSymbol(member)
    const seen = written.getProperty('definition')
      ? defined.definition.signatures
      : written.getCallSignatures()
    const calls = moved.get(matcher)
    return (
      (calls !== undefined || matcher.members.length === 0) &&
      seen.length > 0 &&
      seen.every((signature) => signature.declaration?.getSourceFile().isDeclarationFile === false) &&
      isPlain(checker, defined, calls)
    )
  }
  const values = type.getProperties().length
  return values === matchers.length && matchers.every(isExact) ? set : undefined
}

/** No type can apply a generic function to the received value, or tell from its body that a function is async. */
function isPlain(checker: ts.TypeChecker, defined: Defined, calls: DeclaredCall[] | undefined): boolean {
  const fn = functionOf(defined)
  if (!fn || isJavaScript(fn.getSourceFile())) return false
  const { signatures } = defined.definition
  const isPromise = (type: ts.Type): boolean => type.getProperty('then') !== undefined
  const isEither = (type: ts.Type): boolean => type.isUnion() && type.types.some(isPromise)
  const namesTypeParameter = ({ parameters }: DeclaredCall): boolean =>
    parameters
      .flatMap(({ types }) => types.flatMap(({ node }) => findAll(node, ts.isIdentifier)))
      .some((name) => (checker.getSymbolAtLocation(name)?.flags ?? 0) & ts.SymbolFlags.TypeParameter)
  // The companion file makes an untyped parameter optional, since nothing says that it is needed.
  const isTyped =
    calls !== undefined ||
    parametersOf(fn)
      .slice(1)
      .every((node) => annotationOf(node) ?? node.initializer)
  return (
    isTyped &&
    Math.max(signatures.length, calls?.length ?? 0) <= MOST_OVERLOADS &&
    signatures.every((each) => !each.typeParameters?.length && !isEither(each.getReturnType())) &&
    !calls?.some((call) => call.typeParameters.length > 0 || namesTypeParameter(call))
  )
}

export function addMatchersOf(
  { program }: Survey,
  edits: Edits,
  named: ts.Identifier[],
  hosts: Host[],
): void {
  const sets = named.filter((set) => !set.getSourceFile().text.includes(`MatchersOf<typeof ${set.text},`))
  const entries = hosts.filter((host) => !loadsEntry(program, host))
  for (const [index, source] of [...new Set(sets.map((set) => set.getSourceFile()))].entries()) {
    const own = sets.filter((set) => set.getSourceFile() === source)
    const [first] = source.statements
    // A reference, unlike an import, leaves nothing for the test run to load.
    const references =
      index > 0 ? [] : entries.map((host) => `/// <reference types="matchwright/types/${host}" />\n`)
    if (first) edits.insert(source, startWithComments(first), references.join(''))
    if (!/\bMatchersOf\b/.test(source.text))
      addImports(edits, source, new Map([['MatchersOf', { module: 'matchwright', exported: 'MatchersOf' }]]))

    const bases = [...new Set(own.map(({ text }) => `MatchersOf<typeof ${text}, T>`))]
    const lines = bases.map((base) => `${indentUnitOf(source)}interface Assertion<T> extends ${base} {}\n`)
    const at = nextLine(source.text, topStatementOf(own.at(-1) ?? source).end)
    const gap = /[\r\n]/.test(source.text.charAt(at - 1)) ? '\n' : '\n\n'
    edits.insert(source, at, `${gap}declare module ${quote('matchwright', source)} {\n${lines.join('')}}\n`)
    edits.explain(source, 'has the MatchersOf line')
  }
}
