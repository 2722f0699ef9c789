// The compiler takes x.d.ts for the output of x.ts, or for the description of x.js.
import { findModuleFile } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { absolute, DECLARATION_FILE, isFile, shown } from '../../../project/paths.js'
import { findAll } from '../../../project/tree.js'
import type { Examination } from '../../symptoms/index.js'
import { groupBy, listOf, type Finding } from '../../finding.js'
import { gapsOf } from '../../symptoms/gaps.js'
import { isChecked, sees } from '../../views.js'

export function checkHiddenFiles(examination: Examination): Finding[] {
  const { declarations, gaps, generated } = examination
  const own = declarations.filter(
    ({ isOwn, file }) => isOwn && DECLARATION_FILE.test(file) && !generated.includes(file),
  )
  return [...groupBy(own, ({ file }) => file)].flatMap(([file, group]) => {
    const explains = group.flatMap(({ names }) => names)
    const fix = `Rename it to ${shown(freeName(file))}.`
    const source = siblingOf(file, 'ts')
    if (
      source &&
      group.some((declaration) => gapsOf(declaration, gaps).some(({ view }) => !sees(view, file)))
    ) {
      const cause = `${shown(source)} hides this file: the compiler takes it for that file's output and skips it.`
      return { file, cause, fix, explains }
    }
    const script = siblingOf(file, 'js')
    const lost = script ? lostImports(examination, file) : []
    if (!script || lost.length === 0) return []
    const cause = `The compiler takes this file for the types of ${shown(script)}, so an import of that file does not find ${listOf(lost)}.`
    const isNote = !examination.views.some((view) =>
      view.expects.some((expect) => isChecked(view, expect.file)),
    )
    return { file, cause, fix, explains, isNote }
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
function lostImports({ program }: Examination, file: string): string[] {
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
