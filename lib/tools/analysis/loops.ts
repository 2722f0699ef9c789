// Works out the values that a loop gives its variables, where the list that it runs over is written out.
import { ts } from '../compiler/index.js'
import { findAll, isAccess, returnsIn } from '../project/tree.js'
import { isObjectMethod } from './object-changes.js'
import { declarationOf, lastName, unwrap, valueOf } from './origins.js'

/** A member of an object, as its reader describes it. */
export interface Member {
  name: string
  declaration: ts.Node
}

/** What is known of a value: its text, the member or the expression that it is, or its elements. */
export type Value<M> = { text: string } | { member: M } | { node: ts.Expression } | { elements: Value<M>[] }

type Turn<M> = Map<ts.Node | undefined, Value<M> | undefined>

interface Loop {
  /** The loop's variable, or the pattern in its place. */
  name: ts.Node
  list: ts.Expression
  isOverKeys: boolean
  body: ts.Node
}

export class LoopReader<M extends Member> {
  constructor(
    private readonly checker: ts.TypeChecker,
    /** Every member of an object, or undefined if they are not all known. */
    private readonly membersOf: (object: ts.Expression) => M[] | undefined,
  ) {}

  /** The values of `expressions` on each turn of the loop whose variable the first one uses. */
  valuesOf(expressions: [ts.Expression, ...ts.Expression[]]): Value<M>[][] | undefined {
    const variables = findAll(expressions[0], ts.isIdentifier).flatMap(
      (name) => declarationOf(this.checker, name) ?? [],
    )
    const loop = variables.map(loopOf).find(Boolean)
    if (!loop || this.skipsTurns(loop, variables)) return undefined
    return this.itemsOf(loop.list, loop.isOverKeys ? 'keys' : undefined)?.map((item) => {
      const turn = this.bind(loop.name, item, new Map())
      return expressions.map((expression) => this.evaluate(expression, turn))
    })
  }

  /** Whether a condition in the body asks about one of `variables`, so that some may never be registered. */
  private skipsTurns({ body }: Loop, variables: ts.Node[]): boolean {
    const conditions = [
      ...findAll(body, ts.isIfStatement).map(({ expression }) => expression),
      ...findAll(body, ts.isBinaryExpression)
        .filter(({ parent }) => ts.isExpressionStatement(parent) || parent === body.parent)
        .filter(({ operatorToken }) => operatorToken.kind !== ts.SyntaxKind.EqualsToken)
        .map(({ left }) => left),
    ].filter(
      (condition) =>
        ts.findAncestor(condition, ts.isFunctionLike) === ts.findAncestor(body, ts.isFunctionLike),
    )
    return conditions
      .flatMap((condition) => findAll(condition, ts.isIdentifier))
      .some(
        (name) =>
          !ts.isElementAccessExpression(name.parent) &&
          variables.some((variable) => variable === declarationOf(this.checker, name)),
      )
  }

  private itemsOf(list: ts.Expression, part?: string): Value<M>[] | undefined {
    if (part) {
      return this.membersOf(list)?.map((member) => {
        const [key, value] = [{ text: member.name }, { member }]
        return part === 'keys' ? key : part === 'values' ? value : { elements: [key, value] }
      })
    }
    const node = this.written(list)
    if (
      ts.isCallExpression(node) &&
      node.arguments[0] &&
      isObjectMethod(node.expression, 'keys', 'values', 'entries')
    ) {
      return this.itemsOf(node.arguments[0], lastName(node.expression))
    }
    if (!ts.isArrayLiteralExpression(node) || node.elements.some(ts.isSpreadElement)) return undefined
    return node.elements.map((element) => this.evaluate(element, new Map()))
  }

  /** The expression behind any constants and `Object.freeze`. */
  private written(expression: ts.Expression, seen = new Set<ts.Node>()): ts.Expression {
    const node = unwrap(expression)
    const declaration = declarationOf(this.checker, node)
    const isFrozen = ts.isCallExpression(node) && isObjectMethod(node.expression, 'freeze')
    const value = isFrozen ? node.arguments[0] : declaration && valueOf(declaration)
    return value && !seen.has(value) ? this.written(value, seen.add(value)) : node
  }

  private bind(name: ts.Node, value: Value<M> | undefined, turn: Turn<M>): Turn<M> {
    if (!ts.isArrayBindingPattern(name) && !ts.isObjectBindingPattern(name))
      return turn.set(name.parent, value)
    name.elements.forEach((element, index) => {
      if (!ts.isBindingElement(element) || !element.name || element.dotDotDotToken) return
      const key = ts.isArrayBindingPattern(name)
        ? String(index)
        : (element.propertyName ?? element.name).getText()
      this.bind(element.name, value && this.partOf(value, key), turn)
    })
    return turn
  }

  private partOf(value: Value<M>, key: string): Value<M> | undefined {
    if ('elements' in value) return value.elements[Number(key)]
    const node = expressionOf(value)
    if (!node) return undefined
    if (ts.isArrayLiteralExpression(this.written(node))) return this.itemsOf(node)?.[Number(key)]
    const member = this.membersOf(node)?.find(({ name }) => name === key)
    return member && { member }
  }

  private evaluate(expression: ts.Expression, turn: Turn<M>): Value<M> {
    const node = unwrap(expression)
    const textOf = (part: ts.Expression): string | undefined => this.textOf(this.evaluate(part, turn))
    const joined = (parts: (string | undefined)[]): Value<M> =>
      parts.includes(undefined) ? { node } : { text: parts.join('') }
    if (ts.isIdentifier(node)) return turn.get(declarationOf(this.checker, node)) ?? { node }
    if (ts.isTemplateExpression(node)) {
      return joined([
        node.head.text,
        ...node.templateSpans.flatMap((span) => [textOf(span.expression), span.literal.text]),
      ])
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      return joined([textOf(node.left), textOf(node.right)])
    }
    if (!isAccess(node)) return { node }
    const key = ts.isPropertyAccessExpression(node) ? node.name.text : textOf(node.argumentExpression)
    return (
      (key === undefined ? undefined : this.partOf(this.evaluate(node.expression, turn), key)) ?? { node }
    )
  }

  textOf(value: Value<M> | undefined): string | undefined {
    if (value && 'text' in value) return value.text
    const written = value && expressionOf(value)
    const node = written && this.written(written)
    return node && (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) ? node.text : undefined
  }
}

export function expressionOf(value: Value<Member>): ts.Expression | undefined {
  return 'node' in value ? value.node : 'member' in value ? valueOf(value.member.declaration) : undefined
}

/** The `for` statement, or the call of `forEach` or `map`, that gives a variable its values. */
function loopOf(declaration: ts.Node): Loop | undefined {
  const root = ts.findAncestor(declaration, (node) => ts.isVariableDeclaration(node) || ts.isParameter(node))
  if (root && ts.isVariableDeclaration(root)) {
    const loop = root.parent.parent
    if (!ts.isForOfStatement(loop) && !ts.isForInStatement(loop)) return undefined
    return {
      name: root.name,
      list: loop.expression,
      isOverKeys: ts.isForInStatement(loop),
      body: loop.statement,
    }
  }
  if (!root || !ts.isParameter(root)) return undefined
  const callback = root.parent
  const call = callback.parent
  const isCallback =
    (ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)) && callback.parameters[0] === root
  if (!isCallback || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression))
    return undefined
  const { name, expression: list } = call.expression
  return ['forEach', 'map'].includes(name.text)
    ? { name: root.name, list, isOverKeys: false, body: callback.body }
    : undefined
}

/** The key and the value in `list.map((item) => [key, value])`. */
export function pairMadeBy(call: ts.Expression | undefined): readonly ts.Expression[] {
  const callback = call && ts.isCallExpression(call) ? call.arguments[0] : undefined
  if (!callback || (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback))) return []
  const [result, second] = ts.isBlock(callback.body)
    ? returnsIn(callback.body).map(({ expression }) => expression)
    : [callback.body]
  const pair = result && !second ? unwrap(result) : undefined
  return pair && ts.isArrayLiteralExpression(pair) ? [...pair.elements] : []
}
