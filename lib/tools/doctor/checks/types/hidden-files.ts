// The compiler takes x.d.ts for the output of x.ts, or for the description of x.js.
import { findModuleFile } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { absolute, DECLARATION_FILE, isFile } from '../../../project/paths.js'
import { findAll } from '../../../project/tree.js'
import type { CheckInput } from '../../failures/index.js'
import { missingTypesOf } from '../../failures/missing-types.js'
import { type Finding, groupBy } from '../../finding.js'
import { includesFile, isChecked } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

export function checkHiddenFiles(input: CheckInput): Finding[] {
  const { declarations, missingTypes, generated } = input
  const own = declarations.filter(
    ({ isOwn, file }) => isOwn && DECLARATION_FILE.test(file) && !generated.includes(file),
  )
  return [...groupBy(own, ({ file }) => file)].flatMap(([file, group]): Finding | [] => {
    const explains = group.flatMap(({ names }) => names)
    const fix = FIXES.rename(freeName(file))
    const source = siblingOf(file, 'ts')
    if (
      source &&
      group.some((declaration) =>
        missingTypesOf(declaration, missingTypes).some(({ tsProject }) => !includesFile(tsProject, file)),
      )
    ) {
      return { code: 'hidden-declaration', facts: { file: source }, file, fix, explains }
    }
    const script = siblingOf(file, 'js')
    const lost = script ? lostImports(input, file) : []
    if (!script || lost.length === 0) return []
    const isNote = !input.tsProjects.some((tsProject) =>
      tsProject.expects.some((expect) => isChecked(tsProject, expect.file)),
    )
    return { code: 'shadowed-module', facts: { file: script, names: lost }, file, fix, explains, isNote }
  })
}

/** The file of the same name in TypeScript or JavaScript. */
export function siblingOf(file: string, language: 'ts' | 'js'): string | undefined {
  if (!DECLARATION_FILE.test(file)) return undefined
  const sibling = file.replace(/\.d\.([cm]?)ts$/, `.$1${language}`)
  return [sibling, `${sibling}x`].find((candidate) => isFile(candidate))
}

function freeName(file: string, attempt = 1): string {
  const name = file.replace(DECLARATION_FILE, `-types${attempt > 1 ? attempt : ''}$&`)
  return isFile(name) || siblingOf(name, 'ts') || siblingOf(name, 'js') ? freeName(file, attempt + 1) : name
}

/** What the user's code takes from the JavaScript file, and the declaration file does not have. */
function lostImports({ program }: CheckInput, file: string): string[] {
  const checker = program.getTypeChecker()
  const source = program.getSourceFile(file)
  const module = source && checker.getSymbolAtLocation(source)
  if (module && checker.getOwnExport(module, 'export=')) return []
  const exported = new Set(module ? checker.getExportsOfModule(module).map(({ name }) => name) : [])
  const script = siblingOf(file, 'js')

  return program
    .getOwnSourceFiles()
    .flatMap((user) => findAll(user, ts.isStringLiteral))
    .filter(
      (node) =>
        node.text.startsWith('.') &&
        findModuleFile(absolute(node.getSourceFile().fileName, '..', node.text)) === script,
    )
    .flatMap(({ parent }) => namesTakenBy(parent, exported.size === 0))
    .filter((name) => !exported.has(name))
}

function namesTakenBy(node: ts.Node, isEmpty: boolean): string[] {
  const everything = isEmpty ? ['its exports'] : []
  if (ts.isImportDeclaration(node)) {
    const { name, namedBindings: bindings } = node.importClause ?? {}
    const named = bindings && ts.isNamedImports(bindings) && bindings.elements
    return [
      ...(name ? ['default'] : []),
      ...(named
        ? named.map((element) => (element.propertyName ?? element.name).text)
        : bindings
          ? everything
          : []),
    ]
  }
  const isRequire = ts.isCallExpression(node) && node.expression.getText() === 'require'
  return isRequire && !ts.isExpressionStatement(node.parent) ? everything : []
}
