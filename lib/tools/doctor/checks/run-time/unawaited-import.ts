// A registration behind an `import()` that nothing waits for runs after the tests have started.
import { ImportGraph, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import { findAll } from '../../../project/tree.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { isSeenToLoad } from '../../probes.js'
import { FIXES } from '../../wording/fixes.js'

export function checkUnawaitedImports(input: CheckInput): Finding[] {
  const { program } = input
  const findings = program
    .getOwnSourceFiles()
    .filter(({ fileName, text }) => /\bimport\s*\(/.test(text) && input.runnerOf.has(fileName))
    .flatMap((source) => findAll(source, ts.isCallExpression))
    .filter(({ expression }) => expression.kind === ts.SyntaxKind.ImportKeyword)
    .flatMap((call) => {
      const statement = droppingStatement(call)
      const finding = statement && lateRegistration(input, call, statement)
      return finding ? [[statement, finding] as const] : []
    })
  // One fix serves every import() in a statement.
  return [...new Map(findings).values()]
}

function lateRegistration(
  { registrations, suites, runnerOf, program }: CheckInput,
  node: ts.CallExpression,
  statement: ts.ExpressionStatement,
): Finding | undefined {
  const source = node.getSourceFile()
  const [specifier] = node.arguments
  const suite = suites.find(
    ({ setUp, testFiles }) => setUp.files.has(source.fileName) || testFiles.includes(source.fileName),
  )
  const graph = suite?.graph ?? new ImportGraph(program.getCompilerOptions())
  const target =
    specifier && ts.isStringLiteralLike(specifier)
      ? graph.resolve(specifier.text, source.fileName)
      : undefined
  const imported = graph.loadedBy(target ? [target] : []).files
  const late = registrations.filter(({ call, file }) =>
    file === source.fileName ? call.end >= node.end && call.end <= statement.end : imported.has(file),
  )
  if (late.length === 0) return undefined

  const names = namesOf(late.flatMap(({ matchers }) => matchers))
  const canAwait = ts.isExternalModule(source) && runnerOf.get(source.fileName) !== 'jest'
  const lines = `await ${statement.expression.getText().replace(/^void\s+/, '')}`.split(/\r?\n/)
  // If the probe saw the import finish before the test, nothing fails today.
  const wasInTime =
    names.length > 0 &&
    suite?.setUp.files.has(source.fileName) === true &&
    isSeenToLoad(suite) &&
    suite.probes.every(({ seen }) => names.every((name) => seen?.direct.includes(name)))
  return {
    code: 'unawaited-import',
    facts: { names },
    ...placeOf(node),
    fix: canAwait ? FIXES.replaceStatement(lines) : FIXES.importPlainly(),
    explains: names,
    isNote: wasInTime,
  }
}

/** The top-level statement that throws the promise away, following it through `.then()` and async wrappers. */
function droppingStatement(promise: ts.Node): ts.ExpressionStatement | undefined {
  const { parent } = promise
  if (ts.isExpressionStatement(parent)) return ts.findAncestor(parent, ts.isFunctionLike) ? undefined : parent
  if (ts.isAwaitExpression(parent)) {
    const call = invocationOf(ts.findAncestor(parent, ts.isFunctionLike))
    return call && droppingStatement(call)
  }
  const isChained =
    (ts.isPropertyAccessExpression(parent) || ts.isCallExpression(parent)) && parent.expression === promise
  const isGathered =
    ts.isArrayLiteralExpression(parent) ||
    (ts.isCallExpression(parent) && /^Promise\./.test(parent.expression.getText()))
  const isWrapped = ts.isParenthesizedExpression(parent) || ts.isVoidExpression(parent)
  return isChained || isGathered || isWrapped ? droppingStatement(parent) : undefined
}

/** The call of a function that is invoked where it is written. */
function invocationOf(fn: ts.Node | undefined): ts.Node | undefined {
  if (!fn || !ts.isParenthesizedExpression(fn.parent)) return undefined
  const call = fn.parent.parent
  return ts.isCallExpression(call) && call.expression === fn.parent ? call : undefined
}
