// Lists the matchers in an expression. Syntax comes first, because a type annotation can hide the names and
// one untyped spread makes a whole object `any`. Where the syntax cannot be followed, the type decides.
import { annotationOf, ts } from '../compiler/index.js'
import { type Place, placeOf } from '../project/place.js'
import { expressionOf, LoopReader, pairMadeBy } from './loops.js'
import { namesOf } from './names.js'
import { type Change, changesTo, isObjectMethod } from './object-changes.js'
import { declarationOf, isOurs, isReassigned, isUntyped, unwrap, valueOf } from './origins.js'

/** The place is that of the member. */
export interface RegisteredMatcher extends Place {
  name: string
  /** The member of the set: a method, a property or an export. */
  declaration: ts.Node
  /** The member's type, which is worked out on demand. */
  getType: () => ts.Type
  /** Whether it is found through a loop, or behind a type that hides its name. Companion format 1 has no such. */
  isIndirect?: boolean
  /** Leaves the function typed as the runner's own type says, as companion format 1 does. */
  keepsLooseType?: boolean
}

export interface UnresolvedSet extends Place {
  node: ts.Node
  /** Why its names cannot be known without running it. */
  reason: string
}

const COMPUTED_NAME = 'the name is computed at run time'

export class SetReader {
  /** As in an object, a later member replaces an earlier one of the same name. */
  readonly matchers = new Map<string, RegisteredMatcher>()
  readonly unresolved: UnresolvedSet[] = []

  constructor(
    private readonly checker: ts.TypeChecker,
    /** The expressions being read, to catch a cycle. */
    private readonly open = new Set<ts.Node>(),
  ) {}

  read(expression: ts.Expression): void {
    if (this.open.has(expression)) return this.giveUp(expression, 'it is defined in terms of itself')
    this.open.add(expression)
    const node = unwrap(expression)
    if (ts.isObjectLiteralExpression(node)) node.properties.forEach((member) => this.readMember(member))
    else if (ts.isSpreadElement(node)) this.readSpreadArguments(node)
    else if (ts.isCallExpression(node) && this.mergesArguments(node))
      node.arguments.forEach((set) => this.read(set))
    else if (ts.isCallExpression(node) && declarationOf(this.checker, node)) {
      this.readIndirectly((reader) => reader.readReference(node, expression), this.namesByType(node))
    } else if (!this.readTurns(node)) this.readReference(node, expression)
    this.open.delete(expression)
  }

  private mergesArguments({ expression: callee }: ts.CallExpression): boolean {
    return isObjectMethod(callee, 'assign', 'freeze') || isOurs(this.checker, callee, 'defineMatchers')
  }

  private readMember(member: ts.ObjectLiteralElementLike): void {
    if (ts.isSpreadAssignment(member)) return this.read(member.expression)
    const name = this.nameOf(member.name)
    const value = valueOf(member)
    if (name === undefined) {
      const key = ts.isComputedPropertyName(member.name) ? member.name.expression : undefined
      return key && this.readLoop(key, value, member) ? undefined : this.giveUp(member.name, COMPUTED_NAME)
    }
    this.add(name, member, () => this.checker.getTypeAtLocation(value ?? member))
  }

  /** Adds the member that each turn of a loop makes, and says whether it could. A method has no `value`. */
  private readLoop(key: ts.Expression, value: ts.Expression | undefined, declaration: ts.Node): boolean {
    const loops = this.loopReader()
    const found = loops.valuesOf(value ? [key, value] : [key])?.map(([text, given]) => {
      const name = loops.textOf(text)
      if (name === undefined) return undefined
      if (given && 'member' in given) return { ...given.member, name }
      const node = (given && expressionOf(given)) ?? declaration
      const type = this.checker.getTypeAtLocation(node)
      // A union stands for another function on each turn.
      const origin = node === value || !value ? declaration : (declarationOf(this.checker, node) ?? node)
      return type.isUnion()
        ? undefined
        : { name, ...placeOf(origin), declaration: origin, getType: () => type }
    })
    if (!found?.every((matcher) => matcher !== undefined)) return false
    for (const matcher of found) this.matchers.set(matcher.name, { ...matcher, isIndirect: true })
    return true
  }

  private loopReader(): LoopReader<RegisteredMatcher> {
    return new LoopReader(this.checker, (object) => {
      const set = new SetReader(this.checker, this.open)
      set.read(object)
      return set.unresolved.length === 0 ? [...set.matchers.values()] : undefined
    })
  }

  /** `Object.fromEntries(names.map((name) => [name, …]))`, and the variable of a loop over sets. */
  private readTurns(node: ts.Expression): boolean {
    if (ts.isCallExpression(node) && isObjectMethod(node.expression, 'fromEntries')) {
      const [key, value] = pairMadeBy(node.arguments[0])
      return key !== undefined && value !== undefined && this.readLoop(key, value, value)
    }
    const sets = ts.isIdentifier(node)
      ? this.loopReader().valuesOf([node])?.flat().map(expressionOf)
      : undefined
    if (!sets?.every((set) => set !== undefined)) return false
    this.readIndirectly((reader) => sets.forEach((set) => reader.read(set)), this.namesByType(node))
    return true
  }

  /** `plain` are the names that the set's type lists anyway. */
  private readIndirectly(read: (reader: SetReader) => void, plain: string[]): void {
    const reader = new SetReader(this.checker, this.open)
    read(reader)
    for (const [name, matcher] of reader.matchers)
      this.matchers.set(name, { ...matcher, isIndirect: !plain.includes(name) })
    this.unresolved.push(...reader.unresolved)
  }

  private namesByType(node: ts.Expression): string[] {
    const type = this.checker.getTypeAtLocation(node)
    return type.isUnion() ? [] : namesOf(type.getProperties())
  }

  private nameOf(name: ts.PropertyName): string | undefined {
    return ts.isComputedPropertyName(name) ? this.constantOf(name.expression) : name.text
  }

  private constantOf(key: ts.Expression): string | undefined {
    const type = this.checker.getTypeAtLocation(key)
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
    if (!declaration || !value) {
      return this.readType(isUntyped(this.checker.getTypeAtLocation(node)) ? asWritten : node)
    }
    // The set is read apart, so that a `delete` cannot take out a member that came from elsewhere.
    const set = new SetReader(this.checker, this.open)
    // A TiedSet says more in its annotation than its value does.
    if (isTiedSet(this.checker, declaration)) set.readType(node)
    else set.read(value)
    const changes = changesTo(this.checker, declaration, node.getSourceFile())
    for (const change of changes) set.apply(change)

    if (set.matchers.size + set.unresolved.length + changes.length === 0) {
      set.giveUp(node, 'it starts empty, so any members are added at run time')
    }
    for (const [name, matcher] of set.matchers) this.matchers.set(name, matcher)
    this.unresolved.push(...set.unresolved)
  }

  private apply(change: Change): void {
    if (change.kind === 'merge') return change.sets.forEach((set) => this.read(set))
    const { member } = change
    const name = ts.isPropertyAccessExpression(member)
      ? member.name.text
      : this.constantOf(member.argumentExpression)
    if (name === undefined) {
      const isLoop = change.kind === 'set' && ts.isElementAccessExpression(member)
      if (isLoop && this.readLoop(member.argumentExpression, change.value, member)) return
      // Any of the names may be the one that is deleted.
      if (change.kind === 'delete') this.matchers.clear()
      this.giveUp(member, COMPUTED_NAME)
    } else if (change.kind === 'delete') this.matchers.delete(name)
    else this.add(name, member, () => this.checker.getTypeAtLocation(change.value))
  }

  private readType(node: ts.Expression): void {
    const type = this.checker.getTypeAtLocation(node)
    if (isUntyped(type)) {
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
    const isAny = (type.flags & ts.TypeFlags.Any) !== 0
    return (
      !property.name.startsWith('__@') &&
      (isAny ? property.name !== 'default' : type.getCallSignatures().length > 0 || type.isUnion())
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

function isTiedSet(checker: ts.TypeChecker, declaration: ts.Node): boolean {
  const annotation = ts.isVariableDeclaration(declaration) && annotationOf(declaration)
  const [member] = annotation ? checker.getTypeFromTypeNode(annotation).getProperties() : []
  const definition = member && checker.getTypeOfSymbol(member).getProperty('definition')
  return definition !== undefined && checker.getTypeOfSymbol(definition).getProperty('tiedTo') !== undefined
}
