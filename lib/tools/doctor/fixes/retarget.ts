// Rewrites a hand-written declaration for the interfaces that a host reads.
import { ASYMMETRIC, type Declaration, factsOf, type Host } from '../../analysis/index.js'
import { basesOf, ts } from '../../compiler/index.js'
import { angled, propertyName } from '../../project/source-text.js'
import { augmentation, braced, renamed } from './declarations.js'

const DIRECT = /^(?:Jest)?(?:Assertion|Matchers)$/

export function asymmetricInterfaces(host: Host): readonly string[] {
  return factsOf(host).augments?.asymmetric ?? []
}

/**
 * The whole block for `host`: the members, their asymmetric forms, and the types that the block declares for them.
 * `calledAsymmetric` is the matchers that a test calls in that form, which some hosts give without a declaration.
 */
export function retarget(
  checker: ts.TypeChecker,
  declaration: Declaration,
  host: Host,
  parameters: string,
  calledAsymmetric: string[],
): string[] {
  const siblings = ts.isModuleBlock(declaration.node.parent) ? [...declaration.node.parent.statements] : []
  const named = (pattern: RegExp): ts.InterfaceDeclaration[] =>
    siblings.filter(ts.isInterfaceDeclaration).filter(({ name }) => pattern.test(name.text))
  const direct = named(DIRECT)
  // @types/jest has the same members twice, for `expect` and for `expect.not`.
  const asymmetric = [...new Map(named(ASYMMETRIC).map((node) => [restOf(node), node])).values()]
  const helpers = siblings.filter(
    (node) => ![...direct, ...named(ASYMMETRIC)].some((known) => known === node),
  )

  const forDirect = direct.flatMap((node) => {
    const [first, second] = node.typeParameters?.map(({ name }) => name.text) ?? []
    // A lone parameter stands for a matcher's result, whatever it is called.
    const renames = new Map([
      [first, parameters.includes('R') ? 'R' : 'void'],
      [second, 'T'],
    ])
    return unindented(node, `interface Matchers<${parameters}> ${renamed(restOf(node), renames)}`)
  })
  const forAsymmetric = asymmetricInterfaces(host).flatMap((name) =>
    asymmetric.flatMap((node) =>
      unindented(node, `interface ${name} ${renamed(restOf(node), erasing(node))}`),
    ),
  )
  return augmentation(host, [
    ...helpers.flatMap((node) => unindented(node, node.getText())),
    ...forDirect,
    ...(asymmetric.length > 0
      ? forAsymmetric
      : asymmetricForms(checker, declaration, calledAsymmetric, host)),
  ])
}

/** The interfaces that give an asymmetric form to the declaration's members that are listed in `names`. */
export function asymmetricForms(
  checker: ts.TypeChecker,
  { members, node }: Declaration,
  names: string[],
  host: Host,
): string[] {
  const listed = (nodes: readonly ts.Node[] = []): string[] =>
    nodes.map((part) => renamed(part.getText(), erasing(node)))
  const forms = members
    .filter(({ name }) => names.includes(name))
    .flatMap((member) =>
      checker
        .getTypeOfSymbol(member)
        .getCallSignatures()
        .map(({ declaration }) => {
          const [generics, parameters] = [
            listed(declaration?.typeParameters),
            listed(declaration?.parameters),
          ]
          return `${propertyName(member.name)}${angled(generics)}(${parameters.join(', ')}): any`
        }),
    )
  return forms.length > 0
    ? asymmetricInterfaces(host).flatMap((name) => braced(`interface ${name}`, forms))
    : []
}

/** An asymmetric matcher has no received value for the interface's type parameters to stand for. */
function erasing(node: ts.InterfaceDeclaration): Map<string, string> {
  return new Map(node.typeParameters?.map(({ name }) => [name.text, 'any']))
}

/** The text from `extends`, or else from the opening brace. */
function restOf(node: ts.InterfaceDeclaration): string {
  const [base] = basesOf(node)
  const { text } = node.getSourceFile()
  return text.slice(base ? text.lastIndexOf('extends', base.node.pos) : node.members.pos - 1, node.end)
}

/** The lines of `text`, without the margin that `node` has in its file. */
function unindented(node: ts.Node, text: string): string[] {
  const margin = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).character
  return text.split(/\r?\n/).map((line) => line.replace(new RegExp(`^\\s{0,${margin}}`), ''))
}
