// Lists the matchers in an expression. Syntax comes first, because a type annotation can hide the names and
// one untyped spread makes a whole object `any`. Where the syntax cannot be followed, the type decides.
import ts from 'typescript'
import { type Place, placeOf } from '../project/place.js'
import { declarationOf, isOurs, isReassigned, unwrap, valueOf } from './syntax.js'

/** The place is that of the member. */
export interface RegisteredMatcher extends Place {
  name: string
  /** The member of the set: a method, a property or an export. */
  declaration: ts.Node
  /** The member's type, which is worked out on demand. */
  getType: () => ts.Type
}

export interface UnresolvedSet extends Place {
  node: ts.Node
  /** Why its names cannot be known without running it. */
  reason: string
}

export class SetReader {
  /** As in an object, a later member replaces an earlier one of the same name. */
  readonly matchers = new Map<string, RegisteredMatcher>()
  readonly unresolved: UnresolvedSet[] = []
  private readonly open = new Set<ts.Node>()

  constructor(private readonly checker: ts.TypeChecker) {}

  read(expression: ts.Expression): void {
    if (this.open.has(expression)) return this.giveUp(expression, 'it is defined in terms of itself')
    this.open.add(expression)
    const node = unwrap(expression)
    if (ts.isObjectLiteralExpression(node)) node.properties.forEach((member) => this.readMember(member))
    else if (ts.isSpreadElement(node)) this.readSpreadArguments(node)
    else if (ts.isCallExpression(node) && this.mergesArguments(node))
      node.arguments.forEach((set) => this.read(set))
    else this.readReference(node, expression)
    this.open.delete(expression)
  }

  private mergesArguments({ expression: callee }: ts.CallExpression): boolean {
    return (
      /^Object\.(?:assign|freeze)$/.test(callee.getText()) || isOurs(this.checker, callee, 'defineMatchers')
    )
  }

  private readMember(member: ts.ObjectLiteralElementLike): void {
    if (ts.isSpreadAssignment(member)) return this.read(member.expression)
    const name = this.nameOf(member.name)
    if (name === undefined) return this.giveUp(member.name, 'the name is computed at run time')
    const value = valueOf(member)
    this.add(name, member, () => this.checker.getTypeAtLocation(value ?? member))
  }

  private nameOf(name: ts.PropertyName): string | undefined {
    if (!ts.isComputedPropertyName(name)) return name.text
    const type = this.checker.getTypeAtLocation(name.expression)
    return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined
  }

  private readSpreadArguments(spread: ts.SpreadElement): void {
    const list = unwrap(this.definitionOf(unwrap(spread.expression)) ?? spread.expression)
    if (ts.isArrayLiteralExpression(list)) list.elements.forEach((set) => this.read(set))
    else this.giveUp(spread, 'the list of sets is built at run time')
  }

  private definitionOf(node: ts.Expression): ts.Expression | undefined {
    const declaration = declarationOf(this.checker, node)
    return declaration && valueOf(declaration)
  }

  private readReference(node: ts.Expression, asWritten: ts.Expression): void {
    const declaration = declarationOf(this.checker, node)
    if (declaration && ts.isVariableDeclaration(declaration) && isReassigned(declaration)) {
      return this.giveUp(node, 'the variable is assigned more than once')
    }
    const value = declaration && valueOf(declaration)
    if (!value) {
      const isUntyped = this.checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)
      return this.readType(isUntyped ? asWritten : node)
    }
    const before = this.matchers.size + this.unresolved.length
    this.read(value)
    // In JavaScript, `set.toX = …` and `module.exports.toX = …` add to the object afterwards.
    const added = this.checker.getTypeAtLocation(node).getProperties().filter(isAssignedLater)
    for (const property of added) this.addProperty(property, node)
    const literal = unwrap(value)
    const isEmpty = ts.isObjectLiteralExpression(literal) && literal.properties.length === 0
    if (isEmpty && before === this.matchers.size + this.unresolved.length) {
      this.giveUp(node, 'it starts empty, so any members are added at run time')
    }
  }

  private readType(node: ts.Expression): void {
    const type = this.checker.getTypeAtLocation(node)
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) {
      return this.giveUp(node, 'it has no type, or comes from a module that cannot be found')
    }
    const members = type.getProperties().filter((property) => this.mayBeFunction(property))
    const certain = type.isUnion() ? [] : members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
    for (const property of certain) this.addProperty(property, node)
    if (type.isUnion() || certain.length < members.length) {
      this.giveUp(node, 'its members depend on a condition')
    } else if (members.length === 0) {
      this.giveUp(node, 'its type lists no matchers by name')
    }
  }

  /** A module's namespace also holds its constants, and a `default` that is the same set again. */
  private mayBeFunction(property: ts.Symbol): boolean {
    const type = this.checker.getTypeOfSymbol(property).getNonNullableType()
    const isUntyped = (type.flags & ts.TypeFlags.Any) !== 0
    return (
      !property.name.startsWith('__@') &&
      (isUntyped ? property.name !== 'default' : type.getCallSignatures().length > 0 || type.isUnion())
    )
  }

  private addProperty(property: ts.Symbol, set: ts.Node): void {
    const declaration = property.valueDeclaration ?? property.declarations?.[0] ?? set
    this.add(property.name, declaration, () => this.checker.getTypeOfSymbol(property))
  }

  private add(name: string, declaration: ts.Node, getType: () => ts.Type): void {
    this.matchers.set(name, { name, ...placeOf(declaration), declaration, getType })
  }

  private giveUp(node: ts.Node, reason: string): void {
    this.unresolved.push({ ...placeOf(node), node, reason })
  }
}

function isAssignedLater({ valueDeclaration: node }: ts.Symbol): boolean {
  return node !== undefined && (ts.isBinaryExpression(node) || ts.isBinaryExpression(node.parent))
}
