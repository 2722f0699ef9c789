// Asks the compiler about every call of a custom matcher, and about what defines, registers and declares one.
import ts from 'typescript'
import { type Expect, findDeclarations, findRegistrations, type Use } from '../../analysis/index.js'
import { ownFiles } from '../../project/program.js'
import { findAll } from '../../project/tree.js'
import type { Facts } from '../examine.js'
import { isChecked, type View } from '../views.js'
import { importsComponent, mayFailFalsely, mayPassFalsely } from './components.js'

export interface CompileError {
  /** The matcher whose call it is, or `EXPECT` where `expect` itself has no type. Undefined in the set-up. */
  name: string | undefined
  view: View
  diagnostic: ts.DiagnosticWithLocation
}

export interface CompileErrors {
  errors: CompileError[]
  /** Tests with calls whose verdict may depend on a component file that the compiler cannot read by itself. */
  unjudged: string[]
}

export const EXPECT = 'expect'

/** Those of a type or a value that is defined in terms of itself. */
export const CIRCULAR = [2310, 2456, 2502, 2506, 2577, 2615, 4109, 7022, 7023, 7024]

export function findCompileErrors(facts: Facts): CompileErrors {
  const errors: CompileError[] = []
  const unjudged: string[] = []
  for (const view of facts.views) {
    errors.push(...errorsInSetUp(facts, view).map((diagnostic) => ({ name: undefined, view, diagnostic })))
    const checker = view.program.getTypeChecker()
    // A test may get its component from a helper.
    const hasComponents = ownFiles(view.program).some(importsComponent)
    for (const expect of view.expects) {
      if (
        !isChecked(view, expect.file) ||
        !(expect.host || facts.runnerOf.has(expect.file) || isUntyped(expect))
      )
        continue
      for (const { use, diagnostic } of errorsOn(view.program, expect)) {
        if (use && mayFailFalsely(checker, use, diagnostic)) unjudged.push(expect.file)
        else errors.push({ name: use?.name ?? EXPECT, view, diagnostic })
      }
      if (hasComponents && expect.uses.some((use) => mayPassFalsely(checker, use))) unjudged.push(expect.file)
    }
  }
  return { errors, unjudged }
}

function isUntyped({ type }: Expect): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0
}

function errorsOn(
  program: ts.Program,
  expect: Expect,
): { use?: Use; diagnostic: ts.DiagnosticWithLocation }[] {
  if (isUntyped(expect)) {
    const imported = ts.findAncestor(expect.declaration, ts.isImportDeclaration)
    const own =
      imported && expect.declaration ? [expect.declaration, imported.moduleSpecifier] : [expect.node]
    const diagnostic = errorsAround(program, own).find((error) => own.some((node) => isWithin(node, error)))
    return diagnostic ? [{ diagnostic }] : []
  }
  const diagnostics = errorsAround(
    program,
    expect.uses.map(({ call }) => call),
  )
  return diagnostics.flatMap((diagnostic) => {
    // The innermost call comes first.
    const use = expect.uses.find(({ call }) => isWithin(call, diagnostic))
    const apart = use ? [...(use.subject?.arguments ?? []), ...findAll(use.call, ts.isBlock)] : []
    return use && !apart.some((node) => isWithin(node, diagnostic)) ? { use, diagnostic } : []
  })
}

function errorsInSetUp(facts: Facts, { program }: View): ts.DiagnosticWithLocation[] {
  const isShared = program === facts.program
  const registrations = isShared ? facts.registrations : findRegistrations(program)
  const declarations = isShared ? facts.declarations : findDeclarations(program)
  const own = new Set(ownFiles(program))
  const nodes = [
    ...declarations.map(({ node }) => node),
    ...registrations.flatMap(({ call, matchers }) => [
      call,
      ...matchers.map(({ declaration }) => declaration),
    ]),
  ].filter((node) => own.has(node.getSourceFile()))

  return [...new Set(nodes.map((node) => node.getSourceFile()))].flatMap((source) =>
    located(program.getSemanticDiagnostics(source)).filter((diagnostic) => {
      const holder = nodes.findLast((node) => isWithin(node, diagnostic))
      // A mistake in a definition's body is one like any other in the project, and does not reach its calls.
      const isInBody = holder && findAll(holder, ts.isBlock).some((body) => isWithin(body, diagnostic))
      return (
        (source.text.includes('MatchersOf') && CIRCULAR.includes(diagnostic.code)) || (holder && !isInBody)
      )
    }),
  )
}

/**
 * The errors in the statements that hold `nodes`, all of one file. The third argument is the editor's way to check a
 * region, and is not in the public types. A compiler without it would check the whole file, which only takes longer.
 */
function errorsAround(program: ts.Program, nodes: ts.Node[]): ts.DiagnosticWithLocation[] {
  const source = nodes[0]?.getSourceFile()
  if (!source) return []
  const regional: {
    getSemanticDiagnostics(
      source: ts.SourceFile,
      token: undefined,
      nodes: ts.Node[],
    ): readonly ts.Diagnostic[]
  } = program
  const statements = new Set(nodes.flatMap((node) => ts.findAncestor(node, ts.isStatement) ?? []))
  return located(regional.getSemanticDiagnostics(source, undefined, [...statements]))
}

/** Whether a name is unused cannot be told from a region, and is no matter of matchers. */
function located(diagnostics: readonly ts.Diagnostic[]): ts.DiagnosticWithLocation[] {
  return diagnostics.filter(
    (diagnostic): diagnostic is ts.DiagnosticWithLocation =>
      diagnostic.category === ts.DiagnosticCategory.Error &&
      diagnostic.start !== undefined &&
      !diagnostic.reportsUnnecessary,
  )
}

function isWithin(node: ts.Node, { file, start }: ts.DiagnosticWithLocation): boolean {
  return node.pos <= start && start < node.end && node.getSourceFile() === file
}
