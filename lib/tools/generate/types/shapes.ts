// Declares again a type that its file does not export, so that the companion file can use it.
import { ts } from '../../compiler/index.js'
import { angled, grouped, propertyName, quoted } from '../../project/source-text.js'
import type { Bindings, TypePrinter } from './printer.js'

/** `type Name<P> = …`. */
export function copyOf(
  checker: ts.TypeChecker,
  writer: TypePrinter,
  symbol: ts.Symbol,
  name: string,
): string {
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  if (symbol.flags & (ts.SymbolFlags.Enum | ts.SymbolFlags.EnumMember))
    return `type ${name} = ${enumValues(type)}`

  const isObject = (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0
  const declared =
    type.isClassOrInterface() && isObject ? type.typeParameters : aliasParameters(checker, symbol)
  const parameters = writer.syntax.ofTypeParameters(declared)
  const own = writer.bind(parameters, new Map())
  const bindings: Bindings = new Map([...own, ['this', name + angled([...own.values()].map(String))]])
  // An alias takes no `const`, and `in` and `out` only for some bodies.
  const list = parameters.map((node) => writer.print(node, bindings).replace(/^(?:(?:const|in|out) )+/, ''))
  const body = isObject
    ? objectShape(checker, writer, type, bindings)
    : writer.print(writer.syntax.ofType(type, symbol.declarations?.[0], { isAliasBody: true }), bindings)
  return `type ${name}${angled(list)} = ${body}`
}

/** TypeScript 7 makes an alias of a `@typedef`. In 6 its parameters are the `@template` tags of the same comment. */
function aliasParameters(checker: ts.TypeChecker, { declarations = [] }: ts.Symbol): ts.Type[] {
  return declarations
    .flatMap((node) => {
      if (ts.isTypeAliasDeclaration(node)) return [...(node.typeParameters ?? [])]
      const tags: readonly ts.JSDocTag[] = ts.isJSDoc(node.parent) ? (node.parent.tags ?? []) : []
      return tags.filter(ts.isJSDocTemplateTag).flatMap(({ typeParameters }) => [...typeParameters])
    })
    .map((node) => checker.getTypeAtLocation(node))
}

/** A member of an enum is assignable to its value. */
export function enumValues(type: ts.Type): string {
  const values = (type.isUnion() ? type.types : [type]).map((member) => {
    if (member.isStringLiteral()) return quoted(member.value)
    return member.isNumberLiteral() ? String(member.value) : 'number'
  })
  return [...new Set(values)].sort().join(' | ')
}

/** The base types, and the public members that the type declares itself. */
function objectShape(
  checker: ts.TypeChecker,
  writer: TypePrinter,
  type: ts.Type,
  bindings: Bindings,
): string {
  const declarations = type.getSymbol()?.declarations ?? []
  const bases = type.getBaseTypes() ?? []
  const inherited = new Set(
    bases.flatMap((base) => base.getProperties()).map((base) => base.declarations?.[0]),
  )
  const isOwn = ({ declaration }: { declaration?: ts.Node | undefined }): boolean =>
    declarations.some((own) => own === declaration?.parent)
  const write = (part: ts.Type, origin: ts.Node | undefined): string =>
    writer.print(writer.syntax.ofType(part, origin), bindings)
  const signatures = (start: string, list: readonly ts.Signature[]): string[] =>
    list
      .flatMap((signature) => writer.syntax.ofSignature(signature) ?? [])
      .map((node) => start + writer.print(node, bindings))

  const propertyText = (property: ts.Symbol): string[] => {
    const node = property.valueDeclaration
    const key = keyOf(checker, writer, property)
    if (key === undefined) return []
    const isOptional = (property.flags & ts.SymbolFlags.Optional) !== 0
    const name = key + (isOptional ? '?' : '')
    const value = checker.getTypeOfSymbol(property)
    // A method stays a method, whose parameters are compared more loosely than a property's.
    if (property.flags & ts.SymbolFlags.Method)
      return signatures(name, value.getNonNullableType().getCallSignatures())
    const text = writer.printMember(writer.syntax.ofType(value, node), bindings, isOptional)
    return [`${modifiersOf(node) & ts.ModifierFlags.Readonly ? 'readonly ' : ''}${name}: ${text}`]
  }
  const properties = type
    .getProperties()
    .filter((own) => isPublic(own) && !inherited.has(own.declarations?.[0]))
  const members = [
    ...signatures('', type.getCallSignatures().filter(isOwn)),
    ...signatures('new ', type.getConstructSignatures().filter(isOwn)),
    ...checker
      .getIndexInfosOfType(type)
      .filter(isOwn)
      .map(
        ({ isReadonly, keyType, type: value, declaration }) =>
          `${isReadonly ? 'readonly ' : ''}[${declaration?.parameters[0]?.name.getText()}: ${write(keyType, declaration)}]: ${write(value, declaration)}`,
      ),
    ...properties.flatMap(propertyText),
  ]
  const parents = bases
    .map((base) => write(base, declarations[0]))
    .map((text) => (text.includes('=>') ? grouped(text) : text))
  return [...parents, objectText(members)].join(' & ')
}

/** Members with a computed key come last, since TypeScript 6 and 7 list them in different places. */
export function objectText(members: string[]): string {
  const isComputed = (text: string): number => Number(/^(?:readonly )?\[[^:\]]*\]/.test(text))
  const sorted = members.toSorted((a, b) => isComputed(a) - isComputed(b))
  return sorted.length > 0 ? `{ ${sorted.map((text) => `${text.replace(/;$/, '')};`).join(' ')} }` : '{}'
}

function modifiersOf(node: ts.Declaration | undefined): number {
  return node ? ts.getCombinedModifierFlags(node) : 0
}

function isPublic({ valueDeclaration: node }: ts.Symbol): boolean {
  if (!node) return true
  const name = ts.getNameOfDeclaration(node)
  const isHidden =
    modifiersOf(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    ts.getJSDocTags(node).some((tag) => ts.isJSDocPrivateTag(tag) || ts.isJSDocProtectedTag(tag))
  return !isHidden && !(name && ts.isPrivateIdentifier(name))
}

/** Undefined for a symbol key that the companion file cannot refer to. */
function keyOf(checker: ts.TypeChecker, writer: TypePrinter, property: ts.Symbol): string | undefined {
  const written = ts.getNameOfDeclaration(property.valueDeclaration)
  if (!written || !ts.isComputedPropertyName(written) || !property.name.startsWith('__@'))
    return propertyName(property.name)
  const symbol = checker.getTypeAtLocation(written.expression).getSymbol()
  return writer.computedKey(symbol && { symbol, members: [] }, written.expression.getText())
}
