// Asks the compiler about every call of a custom matcher, and about what defines, registers and declares one.
import { type Expect, findDeclarations, findRegistrations, type Use } from '../../analysis/index.js'
import { ts, UNUSED_DIRECTIVE } from '../../compiler/index.js'
import { confirmed } from '../../project/compiler.js'
import { findAll } from '../../project/tree.js'
import { groupBy } from '../finding.js'
import type { Inventory } from '../inventory.js'
import { isChecked, type TsProject } from '../ts-projects.js'
import { importsComponent, mayFailFalsely, mayPassFalsely } from './components.js'

type Located = ts.Diagnostic & { place: object }

export interface CompileError {
  /**
   * The matcher that is called, or `EXPECT` if `expect` itself has no type. It is undefined for an error in the set-up.
   */
  name: string | undefined
  tsProject: TsProject
  diagnostic: Located
}

export interface CompileErrors {
  errors: CompileError[]
  /** Each `@ts-expect-error` above a call of a custom matcher that compiles. */
  unusedDirectives: CompileError[]
  /** Tests with calls whose verdict may depend on a component file that the compiler cannot read by itself. */
  componentTests: string[]
}

export const EXPECT = 'expect'

/** The error codes for a type or a value that is defined in terms of itself. */
export const CIRCULAR = [2310, 2456, 2502, 2506, 2577, 2615, 4109, 7022, 7023, 7024]

export function findCompileErrors(inventory: Inventory): CompileErrors {
  const errors: CompileError[] = []
  const componentTests: string[] = []
  for (const tsProject of inventory.tsProjects) {
    errors.push(
      ...errorsInSetUp(inventory, tsProject).map((diagnostic) => ({
        name: undefined,
        tsProject,
        diagnostic,
      })),
    )
    const checker = tsProject.program.getTypeChecker()
    // A test may get its component from a helper.
    const hasComponents = tsProject.program.getOwnSourceFiles().some(importsComponent)
    const expects = tsProject.expects.filter(
      (expect) =>
        isChecked(tsProject, expect.file) &&
        (expect.host || inventory.runnerOf.has(expect.file) || isUntyped(expect)),
    )
    const byFile = errorsAround(tsProject.program, expects.flatMap(nodesOf))
    errors.push(...unusedDirectivesIn(tsProject, expects))
    for (const expect of expects) {
      for (const { use, diagnostic } of errorsOn(expect, byFile.get(expect.file) ?? [])) {
        if (use && mayFailFalsely(checker, use, diagnostic)) componentTests.push(expect.file)
        else errors.push({ name: use?.name ?? EXPECT, tsProject, diagnostic })
      }
      if (hasComponents && expect.uses.some((use) => mayPassFalsely(checker, use)))
        componentTests.push(expect.file)
    }
  }
  const real = [...groupBy(errors, ({ tsProject }) => tsProject)].flatMap(([tsProject, found]) =>
    confirmed(found, tsProject.config?.file, ({ diagnostic }) => diagnostic),
  )
  const isDirective = ({ diagnostic }: CompileError): boolean => diagnostic.code === UNUSED_DIRECTIVE
  return {
    errors: real.filter((error) => !isDirective(error)),
    unusedDirectives: real.filter(isDirective),
    componentTests,
  }
}

/** Finding these takes a check of the whole file, so only files with a directive above such a call are checked. */
function unusedDirectivesIn(tsProject: TsProject, expects: Expect[]): CompileError[] {
  const directives = expects
    .filter(({ node }) => node.getSourceFile().text.includes('@ts-expect-error'))
    .flatMap(({ uses }) => uses.filter(({ member }) => member))
    .flatMap((use) => {
      const source = use.call.getSourceFile()
      // The comment is before the call's first line, or in a chain that is spread over several.
      const lineStart = source.text.lastIndexOf('\n', use.call.getStart()) + 1
      const comments = /(?:^[ \t]*(?:\/[/*].*)?\r?\n)*(?![^])/m.exec(
        source.text.slice(Math.max(lineStart - 1000, 0), lineStart),
      )
      const start = lineStart - (comments?.[0].length ?? 0)
      return source.text.slice(start, use.call.end).includes('@ts-expect-error') ? { use, source, start } : []
    })
  return located(tsProject.program.getTypeErrors([...new Set(directives.map(({ source }) => source))]))
    .filter(({ code }) => code === UNUSED_DIRECTIVE)
    .flatMap((diagnostic) => {
      const { file, start: at } = diagnostic.place
      const found = directives.find(
        ({ source, start, use }) => source.fileName === file && start <= at && at < use.call.end,
      )
      return found ? { name: found.use.name, tsProject, diagnostic } : []
    })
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

function errorsInSetUp(inventory: Inventory, { program }: TsProject): Located[] {
  const isShared = program === inventory.program
  const registrations = isShared ? inventory.registrations : findRegistrations(program)
  const declarations = isShared ? inventory.declarations : findDeclarations(program)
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
      // A mistake in a definition's body is an ordinary compile error, and does not affect the matcher's calls.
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

/** Drops errors about unused names. A check of part of a file gets them wrong, and they do not concern matchers. */
function located(diagnostics: ts.Diagnostic[]): Located[] {
  return diagnostics.filter((diagnostic): diagnostic is Located => !!diagnostic.place && !diagnostic.isUnused)
}

function isWithin(node: ts.Node, { code, place: { file, start } }: Located): boolean {
  return (
    code !== UNUSED_DIRECTIVE &&
    node.pos <= start &&
    start < node.end &&
    node.getSourceFile().fileName === file
  )
}
