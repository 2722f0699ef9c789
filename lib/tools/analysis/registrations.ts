import { ts } from '../compiler/index.js'
import { type Place, placeOf } from '../project/place.js'
import { findAll, isAccess } from '../project/tree.js'
import { type Host, hostExporting, hostOfType } from './hosts.js'
import { type RegisteredMatcher, SetReader, type UnresolvedSet } from './matcher-sets.js'
import { declarationOf, importOf, isOurs, lastName, unwrap, valueOf } from './origins.js'

/** One call that registers matchers. The place is that of the call. */
export interface Registration extends Place {
  call: ts.CallExpression
  /** `extend` is Matchwright's function, which also returns a typed `expect`. */
  via: 'expect.extend' | 'extend'
  /** Whether the call's result is kept and is an `expect`, which then has these matchers in its type. */
  isSelfTyped: boolean
  /** Undefined where the `expect` has no type, as a global without declarations has not. */
  host: Host | undefined
  matchers: RegisteredMatcher[]
  /** The parts of the call's arguments whose names only running the code would tell. */
  unresolved: UnresolvedSet[]
}

/** Every registration in the user's own files, ordered by path and then by position. */
export function findRegistrations(program: ts.Program): Registration[] {
  const checker = program.getTypeChecker()
  const registrations = program
    .getOwnSourceFiles()
    .filter((source) => !source.isDeclarationFile && source.text.includes('extend'))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .flatMap((source) => findAll(source, ts.isCallExpression))
    .flatMap((call) => readCall(checker, call) ?? [])
  const members = registrations.flatMap(({ matchers }) => matchers).map(({ declaration }) => declaration)
  checker.askTogether(members.map((member) => valueOf(member) ?? member))
  return registrations
}

function readCall(checker: ts.TypeChecker, call: ts.CallExpression): Registration | undefined {
  const callee = unwrap(call.expression)
  const [first, ...rest] = call.arguments
  const isNamedExtend = lastName(callee) === 'extend'
  if (!first || !(isNamedExtend || ts.isIdentifier(callee))) return undefined

  const isTyped = isOurs(checker, callee, 'extend')
  const expect = isTyped ? first : isAccess(callee) ? callee.expression : destructuredFrom(checker, callee)
  const host = expect && hostOf(checker, unwrap(expect), isTyped)
  if (!host) return undefined

  const reader = new SetReader(checker)
  for (const set of isTyped ? rest : [first]) reader.read(set)
  return {
    ...placeOf(call),
    call,
    via: isTyped ? 'extend' : 'expect.extend',
    isSelfTyped:
      !ts.isExpressionStatement(call.parent) &&
      (isTyped || checker.getTypeAtLocation(call).getCallSignatures().length > 0),
    host: host === 'untyped' ? undefined : host,
    matchers: [...reader.matchers.values()],
    unresolved: reader.unresolved,
  }
}

/** The `expect` of `const { extend } = expect`. */
function destructuredFrom(checker: ts.TypeChecker, callee: ts.Expression): ts.Expression | undefined {
  const element = declarationOf(checker, callee)
  if (!element || !ts.isBindingElement(element)) return undefined
  const variable = element.parent.parent
  return (element.propertyName ?? element.name).getText() === 'extend' ? variable.initializer : undefined
}

/** Undefined for whatever else has an `extend`: `test`, a schema, or the `expect` of another tool. */
function hostOf(
  checker: ts.TypeChecker,
  node: ts.Expression,
  isExpect: boolean,
): Host | 'untyped' | undefined {
  const imported = importOf(checker, node)
  const byImport = imported?.name === 'expect' ? hostExporting(imported.module) : undefined
  if (byImport) return byImport

  const type = checker.getTypeAtLocation(node).getNonNullableType()
  const method = type.getProperty('extend')?.declarations?.[0]
  if (method?.getSourceFile().isDeclarationFile) return hostOfType(type)
  const isFromOtherPackage = imported !== undefined && !imported.module.startsWith('.')
  return (isExpect || isNamedExpect(checker, node)) && !isFromOtherPackage ? 'untyped' : undefined
}

/** Also through a constant, as in `const jestExpect = globalThis.expect`. */
function isNamedExpect(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const variable = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined
  const value = variable && valueOf(variable)
  return lastName(node) === 'expect' || (value !== undefined && lastName(unwrap(value)) === 'expect')
}
