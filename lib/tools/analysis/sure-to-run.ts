// Whether a piece of code is sure to run, by its syntax. A form that is not listed here is not sure.
import { ts } from '../compiler/index.js'
import { findAll } from '../project/tree.js'
import { lastName, unwrap } from './origins.js'

/** Why code may not run, or may not have finished when a test starts. */
export type Obstacle =
  'condition' | 'try' | 'function' | 'not-awaited' | 'dropped-import' | 'mocked' | 'paths'

export interface Context {
  /** The code that needs it to have run. Code in a test or a `describe` is sure only for what is in there too. */
  neededAt?: ts.Node | undefined
  /** The expressions that name a function, in the files that are sure to load. */
  referencesTo?: (fn: ts.Node) => ts.Node[]
}

interface State {
  /** Whether the value is a promise that has yet to be awaited. */
  isPending: boolean
  /** Whether the code runs in a hook, which serves only the tests of its own `describe`. */
  isInHook: boolean
  /** The functions whose callers are being followed, so that a recursion ends. */
  followed: ts.Node[]
}

/** Undefined if `node` is sure to have run once its file has loaded and the hooks have run. */
export function obstacleTo(node: ts.Node, context: Context = {}): Obstacle | undefined {
  const isPending = ts.isCallExpression(node) && /^import$|\.importActual$/.test(node.expression.getText())
  return climb(node, context, { isPending, isInHook: false, followed: [] })
}

/** The same for an import statement, an `import()` or a `require()`. */
export function obstacleToImport(node: ts.Node, specifier: string): Obstacle | undefined {
  const mocks = node.getSourceFile().text.matchAll(/\.(?:mock|doMock)\(\s*(?:import\()?['"`]([^'"`]+)/g)
  if ([...mocks].some(([, mocked]) => mocked === specifier)) return 'mocked'
  if (ts.isCallExpression(node)) return obstacleTo(node)
  return mayBeDropped(node) ? 'dropped-import' : undefined
}

/** TypeScript removes an import none of whose names is used as a value. */
function mayBeDropped(node: ts.Node): boolean {
  const source = node.getSourceFile()
  if (!/\.[cm]?tsx?$/.test(source.fileName)) return false
  if (ts.isExportDeclaration(node)) {
    const { exportClause: clause } = node
    return (
      clause !== undefined &&
      ts.isNamedExports(clause) &&
      clause.elements.every(({ isTypeOnly }) => isTypeOnly)
    )
  }
  const bound = ts.isImportDeclaration(node) ? node.importClause : node
  if (!bound) return false
  const used =
    valueNames.get(source) ??
    new Set(
      findAll(source, ts.isIdentifier)
        .filter(isValue)
        .map(({ text }) => text),
    )
  valueNames.set(source, used)
  return !findAll(bound, ts.isIdentifier).some((name) => isNameOfParent(name) && used.has(name.text))
}

const valueNames = new WeakMap<ts.SourceFile, Set<string>>()

function isValue(name: ts.Identifier): boolean {
  const { parent } = name
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isExportSpecifier(parent)) return !parent.isTypeOnly && !parent.parent.parent.isTypeOnly
  return (
    !isNameOfParent(name) &&
    !ts.findAncestor(name, (node) => ts.isTypeNode(node) || ts.isImportDeclaration(node))
  )
}

function isNameOfParent(node: ts.Identifier): boolean {
  const { name }: ts.Node & { name?: ts.Node } = node.parent
  return name === node
}

function climb(node: ts.Node, context: Context, state: State): Obstacle | undefined {
  const { parent } = node
  if (ts.isSourceFile(parent) || ts.isBlock(parent)) {
    if (state.isPending && !ts.isReturnStatement(node)) return 'not-awaited'
    const earlier = parent.statements.filter(({ pos }) => pos < node.pos)
    if (earlier.some((statement) => contains(statement, ts.isReturnStatement))) return 'condition'
    if (ts.isSourceFile(parent) || runsBefore(node, context.neededAt, state)) return undefined
    return climb(parent, context, state)
  }
  if (ts.isFunctionLike(parent)) {
    const isBody = 'body' in parent && parent.body === node
    if (!isBody || ('asteriskToken' in parent && parent.asteriskToken)) return 'function'
    const isPending = state.isPending || contains(node, ts.isAwaitExpression)
    return obstacleToCall(parent, context, { ...state, isPending })
  }
  const isCaught = ts.isPropertyAccessExpression(parent) && parent.name.text === 'catch'
  if (isCaught || ts.isTryStatement(parent) || ts.isCatchClause(parent)) return 'try'
  if (ts.isAwaitExpression(parent)) return climb(parent, context, { ...state, isPending: false })
  return alwaysEvaluates(parent, node) ? climb(parent, context, state) : 'condition'
}

/** Whether `statement` comes before `needed` in one block. A hook comes before the block's tests wherever it is. */
function runsBefore(statement: ts.Node, needed: ts.Node | undefined, { isInHook }: State): boolean {
  const sibling = ts.findAncestor(needed, ({ parent }) => parent === statement.parent)
  return sibling !== undefined && (isInHook || sibling.pos > statement.pos)
}

function obstacleToCall(fn: ts.Node, context: Context, state: State): Obstacle | undefined {
  if (state.followed.includes(fn)) return 'function'
  const next = { ...state, followed: [...state.followed, fn] }
  const inPlace = obstacleAt(fn, context, next)
  if (inPlace !== 'function') return inPlace
  const obstacles = (context.referencesTo?.(fn) ?? []).map((name) => obstacleAt(name, context, next))
  return obstacles.includes(undefined)
    ? undefined
    : (obstacles.find((each) => each !== 'function') ?? 'function')
}

/** What keeps a function from being run by the expression that `value` is a part of. */
function obstacleAt(value: ts.Node, context: Context, state: State): Obstacle | undefined {
  const call = value.parent
  if (ts.isParenthesizedExpression(call)) return obstacleAt(call, context, state)
  if (!ts.isCallExpression(call)) return 'function'
  if (call.expression === value) return climb(call, context, state)

  const callee = unwrap(call.expression)
  const name = lastName(callee) ?? ''
  // The runner awaits a hook.
  if (/^before(?:All|Each)$/.test(name))
    return climb(call, context, { ...state, isPending: false, isInHook: true })
  if (/^(?:describe|suite)$/.test(name) && !state.isInHook) return climb(call, context, state)
  const isThen = name === 'then' && call.arguments.length === 1
  return isThen ? climb(call, context, { ...state, isPending: true }) : 'function'
}

function alwaysEvaluates(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isBinaryExpression(parent)) {
    return parent.left === node || ['=', ','].includes(parent.operatorToken.getText())
  }
  if (ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent)) {
    // `a?.(b)` may never evaluate its argument.
    return parent.expression === node || !ts.isOptionalChain(parent)
  }
  return [
    ts.isExpressionStatement,
    ts.isReturnStatement,
    ts.isVariableStatement,
    ts.isVariableDeclarationList,
    ts.isVariableDeclaration,
    ts.isExportAssignment,
    ts.isParenthesizedExpression,
    ts.isAssertionExpression,
    ts.isSatisfiesExpression,
    ts.isNonNullExpression,
    ts.isVoidExpression,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isPropertyAssignment,
    ts.isSpreadAssignment,
    ts.isSpreadElement,
  ].some((test) => test(parent))
}

/** Leaves out the functions inside `node`. */
function contains(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return (
    test(node) ||
    (!ts.isFunctionLike(node) && ts.forEachChild(node, (child) => contains(child, test)) === true)
  )
}
