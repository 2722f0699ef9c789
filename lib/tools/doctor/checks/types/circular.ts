// `MatchersOf` needs the type of the set, so the set's type must not need that of `expect`.
import { matchersOfIn, namesOf, targetOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import { findAll, returnsIn } from '../../../project/tree.js'
import { CIRCULAR } from '../../failures/compile-errors.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { generateCommands, projectOf } from '../../fixes/generate.js'
import { setNamedBy } from '../../named-set.js'
import { FIXES } from '../../wording/fixes.js'
import { describeError } from './compiler-errors.js'

const NO_SUCH_PROPERTY = 2339

export function checkCircular(input: CheckInput): Finding[] {
  const { declarations, errors, missingTypes, program } = input
  const circular = errors.filter(({ name, diagnostic }) => !name && CIRCULAR.includes(diagnostic.code))
  const [error] = circular
  if (!error) return []
  const all = declarations.filter(({ isOwn, node }) => isOwn && matchersOfIn(node).length > 0)
  const rejected = all.filter(({ file }) => circular.some(({ diagnostic }) => diagnostic.place.file === file))
  const lines = [...rejected, ...all].map(({ node }) => ({
    node,
    culprit: culpritOf(program.getTypeChecker(), node),
  }))
  const { node, culprit } = lines.find((line) => line.culprit) ?? lines[0] ?? {}
  if (!node) return []

  // Which members survive depends on where the compiler starts, so a call may fail that seemed to have a type.
  const failing = errors.flatMap(({ name, diagnostic }) =>
    name && diagnostic.code === NO_SUCH_PROPERTY ? name : [],
  )
  const commands = generateCommands(input, projectOf(input, error.tsProject))
  return [
    {
      code: 'circular-type',
      facts: {
        definition: culprit && { name: culprit.name, ...placeOf(culprit.node) },
        error: describeError(error),
      },
      ...placeOf(node),
      fix: culprit
        ? FIXES.typeWithoutExpect(culprit.name, culprit.parameter, commands)
        : FIXES.hoistSet(commands),
      explains: [...namesOf(missingTypes), ...failing],
      isNote: false,
    },
  ]
}

/** A piece of a definition that its type is made from. */
interface Part {
  name: string
  node: ts.Node
  /** Undefined for the result, or for the type as a whole. */
  parameter: string | undefined
}

/** The first part that mentions `expect`. Parts that a type is only inferred from come last, being seldom the cause. */
function culpritOf(checker: ts.TypeChecker, line: ts.InterfaceDeclaration): Part | undefined {
  const holders = matchersOfIn(line)
    .flatMap(({ typeArguments: [set] }) => (set ? setNamedBy(checker, set).matchers : []))
    .flatMap(({ name, getTrail }) => getTrail().map((holder) => ({ name, holder })))
  return [writtenParts, inferredParts]
    .flatMap((partsOf) =>
      holders.flatMap(({ name, holder }) =>
        partsOf(holder).map((node) => ({
          name,
          node,
          parameter: ts.isParameter(node) ? node.name.getText() : undefined,
        })),
      ),
    )
    .find(({ node }) => mentionsExpect(checker, node, new Set()))
}

function writtenParts(holder: ts.Node): ts.Node[] {
  if (ts.isVariableDeclaration(holder)) return holder.type ? [holder.type] : []
  if (!ts.isFunctionLike(holder)) return []
  return [...(holder.typeParameters ?? []), ...holder.parameters, ...(holder.type ? [holder.type] : [])]
}

function inferredParts(holder: ts.Node): ts.Node[] {
  // A definition that a call makes has the type of that call.
  const isHolder = ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder)
  if (isHolder)
    return holder.initializer && ts.isCallExpression(holder.initializer) ? [holder.initializer] : []
  if (!ts.isFunctionLike(holder) || holder.type || !('body' in holder) || !holder.body) return []
  return ts.isBlock(holder.body) ? returnsIn(holder.body) : [holder.body]
}

/** Whether the node mentions `expect`, directly or through the user's own types and constants. */
function mentionsExpect(checker: ts.TypeChecker, node: ts.Node, seen: Set<ts.Node>): boolean {
  if (seen.has(node) || node.getSourceFile().fileName.includes('/node_modules/')) return false
  seen.add(node)
  const names = findAll(node, ts.isIdentifier)
  if (names.some(({ text }) => /^(?:expect|ExpectStatic|Expect|Assertion|AsymmetricMatchers\w*)$/.test(text)))
    return true
  checker.askTogether(names)
  return names
    .map((name) => checker.getSymbolAtLocation(name))
    .flatMap((symbol) => (symbol ? (targetOf(checker, symbol).declarations ?? []) : []))
    .filter(
      (each) =>
        ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each) || ts.isVariableDeclaration(each),
    )
    .some((each) => mentionsExpect(checker, each, seen))
}
