// Has the compiler write a type, and parses what it wrote.
//
// It is given no place to write for. Given one, it would copy annotations and choose import paths, which each
// version does in its own way. So an exported name comes as `import("/whole/path").Name`, and any other comes bare.
import { ts } from '../../compiler/index.js'
import { findAll } from '../../project/tree.js'
import { Names } from './names.js'

const EVERYWHERE = 'everywhere'

export class TypeSyntax {
  private readonly checker: ts.TypeChecker
  private readonly names = new Map<ts.SourceFile, Names>()
  /** Many matchers take the same types. One that has names is kept for each file, where those are looked up. */
  private readonly known = new Map<ts.Type, Map<ts.Node | undefined | typeof EVERYWHERE, ts.TypeNode>>()

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker()
  }

  /** `origin` is the declaration that has this type. With `isAliasBody`, the type's own alias is not used. */
  ofType(type: ts.Type, origin: ts.Node | undefined, { isAliasBody = false } = {}): ts.TypeNode {
    const byFile = this.known.get(type) ?? new Map<ts.Node | undefined | typeof EVERYWHERE, ts.TypeNode>()
    this.known.set(type, byFile)
    const known = isAliasBody ? undefined : (byFile.get(origin?.getSourceFile()) ?? byFile.get(EVERYWHERE))
    if (known) return known
    const text = this.checker.typeToString(
      type,
      undefined,
      flags() | (isAliasBody ? ts.TypeFormatFlags.InTypeAlias : 0),
    )
    const node = this.parse(`type _ = ${text}`, [type], origin).type
    const hasNames = findAll(node, ts.isIdentifier).length > 0 || text.includes('import(')
    if (!isAliasBody) byFile.set(hasNames ? origin?.getSourceFile() : EVERYWHERE, node)
    return node
  }

  ofTypeParameters(parameters: readonly ts.Type[] = []): ts.TypeParameterDeclaration[] {
    return parameters.flatMap((parameter) => {
      const text = this.checker.typeParameterToString(parameter, flags())
      const origin = parameter.getSymbol()?.declarations?.[0]
      return this.parse(`type _<${text}> = 0`, [parameter], origin).typeParameters?.[0] ?? []
    })
  }

  /** `<K>(key: K): void`, as a member of an object type. */
  ofSignature(signature: ts.Signature): ts.Node | undefined {
    const text = this.checker
      .signatureToString(signature, undefined, flags())
      .replace(/^(?:abstract )?new /, '')
    const { type } = this.parse(`type _ = { ${text} }`, [signature], signature.declaration)
    return ts.isTypeLiteralNode(type) ? type.members[0] : undefined
  }

  /** What the names in a node of ours refer to. */
  namesAt(node: ts.Node): Names | undefined {
    return this.names.get(node.getSourceFile())
  }

  private parse(
    text: string,
    roots: (ts.Type | ts.Signature)[],
    origin: ts.Node | undefined,
  ): ts.TypeAliasDeclaration {
    // TypeScript 7 would give the same tree again for the same name and text.
    const source = ts.parse(`/type-${parsed++}.ts`, text.replace(ANONYMOUS, '__class'))
    const [alias] = findAll(source, ts.isTypeAliasDeclaration)
    // A name that refers to nothing makes the writer warn of an unchecked type.
    if (!alias || source.statements.length > 1) return this.parse('type _<_> = AnUnwritableType', [], origin)
    this.names.set(source, new Names(this.program, roots, origin))
    return alias
  }
}

/** A class with no name, and the function that makes it. Its symbol is called `__class`. */
const ANONYMOUS = /(?:(?:import\([^)]*\)|[\w$]+(?:<[^<>]*>)?)\.)*\(Anonymous class\)/g

let parsed = 0

function flags(): number {
  const { NoTruncation, UseFullyQualifiedType, WriteClassExpressionAsTypeLiteral } = ts.TypeFormatFlags
  return NoTruncation | UseFullyQualifiedType | WriteClassExpressionAsTypeLiteral
}

/** `a.b.c` as its three names. */
export function splitName(name: ts.Node | undefined): string[] {
  if (name && ts.isQualifiedName(name)) return [...splitName(name.left), name.right.text]
  if (name && ts.isPropertyAccessExpression(name)) return [...splitName(name.expression), name.name.text]
  return name && ts.isIdentifier(name) ? [name.text] : []
}

/** The type parameters that are in scope inside `node` and not outside it. */
export function parametersDeclaredBy(node: ts.Node): readonly ts.TypeParameterDeclaration[] {
  if (ts.isMappedTypeNode(node)) return [node.typeParameter]
  if (ts.isConditionalTypeNode(node)) {
    return findAll(node.extendsType, ts.isInferTypeNode).map(({ typeParameter }) => typeParameter)
  }
  return ts.isFunctionLike(node) ? (node.typeParameters ?? []) : []
}
