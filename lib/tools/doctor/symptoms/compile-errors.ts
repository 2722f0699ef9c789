// Asks the compiler about every call of a custom matcher, and about what defines, registers and declares one.
import { type Expect, findDeclarations, findRegistrations, type Use } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { confirmed } from '../../project/compiler.js'
import { findAll } from '../../project/tree.js'
import type { Facts } from '../examine.js'
import { groupBy } from '../finding.js'
import { isChecked, type View } from '../views.js'
import { importsComponent, mayFailFalsely, mayPassFalsely } from './components.js'

type Located = ts.Diagnostic & { place: object }

export interface CompileError {
  /** The matcher whose call it is, or `EXPECT` where `expect` itself has no type. Undefined in the set-up. */
  name: string | undefined
  view: View
  diagnostic: Located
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
    const hasComponents = view.program.getOwnSourceFiles().some(importsComponent)
    const expects = view.expects.filter(
      (expect) =>
        isChecked(view, expect.file) && (expect.host || facts.runnerOf.has(expect.file) || isUntyped(expect)),
    )
    const byFile = errorsAround(view.program, expects.flatMap(nodesOf))
    for (const expect of expects) {
      for (const { use, diagnostic } of errorsOn(expect, byFile.get(expect.file) ?? [])) {
        if (use && mayFailFalsely(checker, use, diagnostic)) unjudged.push(expect.file)
        else errors.push({ name: use?.name ?? EXPECT, view, diagnostic })
      }
      if (hasComponents && expect.uses.some((use) => mayPassFalsely(checker, use))) unjudged.push(expect.file)
    }
  }
  const real = [...groupBy(errors, ({ view }) => view)].flatMap(([view, found]) =>
    confirmed(found, view.config?.file, ({ diagnostic }) => diagnostic),
  )
  return { errors: real, unjudged }
}

function isUntyped({ type }: Expect): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0
}

/** The calls of an `expect` or, if it has no type, what should have given it one. */
function nodesOf(expect: Expect): ts.Node[] {
  if (!isUntyped(expect)) return expect.uses.map(({ call }) => call)
  const imported = ts.findAncestor(expect.declaration, ts.isImportDeclaration)
  return imported && expect.declaration ? [expect.declaration, imported.moduleSpecifier] : [expect.node]
}

function errorsOn(expect: Expect, diagnostics: Located[]): { use?: Use; diagnostic: Located }[] {
  if (isUntyped(expect)) {
    const diagnostic = diagnostics.find((error) => nodesOf(expect).some((node) => isWithin(node, error)))
    return diagnostic ? [{ diagnostic }] : []
  }
  return diagnostics.flatMap((diagnostic) => {
    // The innermost call comes first.
    const use = expect.uses.find(({ call }) => isWithin(call, diagnostic))
    const apart = use ? [...(use.subject?.arguments ?? []), ...findAll(use.call, ts.isBlock)] : []
    return use && !apart.some((node) => isWithin(node, diagnostic)) ? { use, diagnostic } : []
  })
}

function errorsInSetUp(facts: Facts, { program }: View): Located[] {
  const isShared = program === facts.program
  const registrations = isShared ? facts.registrations : findRegistrations(program)
  const declarations = isShared ? facts.declarations : findDeclarations(program)
  const own = new Set(program.getOwnSourceFiles())
  const nodes = [
    ...declarations.map(({ node }) => node),
    ...registrations.flatMap(({ call, matchers }) => [
      call,
      ...matchers.map(({ declaration }) => declaration),
    ]),
  ].filter((node) => own.has(node.getSourceFile()))

  return [...new Set(nodes.map((node) => node.getSourceFile()))].flatMap((source) =>
    located(program.getTypeErrors([source])).filter((diagnostic) => {
      const holder = nodes.findLast((node) => isWithin(node, diagnostic))
      // A mistake in a definition's body is one like any other in the project, and does not reach its calls.
      const isInBody = holder && findAll(holder, ts.isBlock).some((body) => isWithin(body, diagnostic))
      return (
        (source.text.includes('MatchersOf') && CIRCULAR.includes(diagnostic.code)) || (holder && !isInBody)
      )
    }),
  )
}

/** The errors in the statements that hold `nodes`, by file. One request covers them all. */
function errorsAround(program: ts.Program, nodes: ts.Node[]): Map<string, Located[]> {
  const statements = new Set(nodes.flatMap((node) => ts.findAncestor(node, ts.isStatement) ?? []))
  return groupBy(located(program.getTypeErrorsIn([...statements])), ({ place }) => place.file)
}

/** Whether a name is unused cannot be told from a region, and is no matter of matchers. */
function located(diagnostics: ts.Diagnostic[]): Located[] {
  return diagnostics.filter((diagnostic): diagnostic is Located => !!diagnostic.place && !diagnostic.isUnused)
}

function isWithin(node: ts.Node, { place: { file, start } }: Located): boolean {
  return node.pos <= start && start < node.end && node.getSourceFile().fileName === file
}
