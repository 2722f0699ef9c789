// The structure of a type that its file does not export, so that the companion file can declare it again.
import ts from 'typescript'
import { propertyName } from '../../project/source-text.js'
import { BUILDER_FLAGS, typeNode, typeParameterNodes } from './nodes.js'

const { factory, SyntaxKind } = ts

export interface Shape {
  parameters: ts.TypeParameterDeclaration[]
  body: ts.TypeNode
}

export function shapeOf(checker: ts.TypeChecker, symbol: ts.Symbol): Shape {
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  if (symbol.flags & (ts.SymbolFlags.Enum | ts.SymbolFlags.EnumMember))
    return { parameters: [], body: enumValues(checker, type) }
  if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) && type.isClassOrInterface()) {
    return { parameters: typeParameterNodes(checker, type.typeParameters), body: objectShape(checker, type) }
  }
  const declared = (symbol.declarations ?? []).flatMap(aliasParameters)
  return {
    parameters: typeParameterNodes(
      checker,
      declared.map((node) => checker.getTypeAtLocation(node)),
    ),
    body: typeNode(checker, type, ts.NodeBuilderFlags.InTypeAlias),
  }
}

function aliasParameters(node: ts.Declaration): readonly ts.TypeParameterDeclaration[] {
  const isAlias = ts.isTypeAliasDeclaration(node) || ts.isJSDocTypedefTag(node) || ts.isJSDocCallbackTag(node)
  return isAlias ? ts.getEffectiveTypeParameterDeclarations(node) : []
}

/** A member of an enum is assignable to its value. */
export function enumValues(checker: ts.TypeChecker, type: ts.Type): ts.TypeNode {
  const values = (type.isUnion() ? type.types : [type]).map((member) => {
    if (member.isStringLiteral()) return checker.getStringLiteralType(member.value)
    return member.isNumberLiteral() ? checker.getNumberLiteralType(member.value) : checker.getNumberType()
  })
  return factory.createUnionTypeNode(values.map((value) => typeNode(checker, value)))
}

/** The base types, and the public members that the type declares itself. */
function objectShape(checker: ts.TypeChecker, type: ts.InterfaceType): ts.TypeNode {
  const bases = checker.getBaseTypes(type)
  const inherited = new Set(bases.flatMap((base) => base.getProperties()).map(firstDeclaration))
  const isOwn = (node: ts.Node | undefined): boolean =>
    type.symbol.declarations?.some((own) => own === node?.parent) ?? false
  const signatures = (kind: ts.SignatureKind, syntax: ts.SyntaxKind): ts.Node[] =>
    checker
      .getSignaturesOfType(type, kind)
      .filter(({ declaration }) => isOwn(declaration))
      .flatMap(
        (signature) =>
          checker.signatureToSignatureDeclaration(signature, syntax, undefined, BUILDER_FLAGS) ?? [],
      )
  const members = [
    ...signatures(ts.SignatureKind.Call, SyntaxKind.CallSignature),
    ...signatures(ts.SignatureKind.Construct, SyntaxKind.ConstructSignature),
    ...checker
      .getIndexInfosOfType(type)
      .filter(({ declaration }) => isOwn(declaration))
      .flatMap((info) => checker.indexInfoToIndexSignatureDeclaration(info, undefined, BUILDER_FLAGS) ?? []),
    ...type
      .getProperties()
      .filter((property) => isPublic(property) && !inherited.has(firstDeclaration(property)))
      .flatMap((property) => propertyNodes(checker, property)),
  ]
  const literal = ts.setEmitFlags(
    factory.createTypeLiteralNode(members.filter(ts.isTypeElement)),
    ts.EmitFlags.SingleLine,
  )
  return factory.createIntersectionTypeNode([...bases.map((base) => typeNode(checker, base)), literal])
}

function firstDeclaration(symbol: ts.Symbol): ts.Declaration | undefined {
  return symbol.declarations?.[0]
}

function modifiersOf(property: ts.Symbol): ts.ModifierFlags {
  return property.valueDeclaration
    ? ts.getCombinedModifierFlags(property.valueDeclaration)
    : ts.ModifierFlags.None
}

function isPublic(property: ts.Symbol): boolean {
  const node = property.valueDeclaration
  const name = ts.getNameOfDeclaration(node)
  const isHidden =
    modifiersOf(property) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    (node && (ts.getJSDocPrivateTag(node) ?? ts.getJSDocProtectedTag(node)))
  return !isHidden && !(name && ts.isPrivateIdentifier(name))
}

function propertyNodes(checker: ts.TypeChecker, property: ts.Symbol): ts.Node[] {
  const name = nameNode(checker, property)
  const type = checker.getTypeOfSymbol(property)
  const question =
    property.flags & ts.SymbolFlags.Optional ? factory.createToken(SyntaxKind.QuestionToken) : undefined
  if (!(property.flags & ts.SymbolFlags.Method)) {
    const isReadonly = modifiersOf(property) & ts.ModifierFlags.Readonly
    const modifiers = isReadonly ? [factory.createModifier(SyntaxKind.ReadonlyKeyword)] : undefined
    return [factory.createPropertySignature(modifiers, name, question, typeNode(checker, type))]
  }
  // A method stays a method, whose parameters are compared more loosely than a property's.
  return type
    .getNonNullableType()
    .getCallSignatures()
    .flatMap(
      (signature) =>
        checker.signatureToSignatureDeclaration(
          signature,
          SyntaxKind.MethodSignature,
          undefined,
          BUILDER_FLAGS,
        ) ?? [],
    )
    .map(({ typeParameters, parameters, type: result }) =>
      factory.createMethodSignature(undefined, name, question, typeParameters, parameters, result),
    )
}

function nameNode(checker: ts.TypeChecker, property: ts.Symbol): ts.PropertyName {
  const written = ts.getNameOfDeclaration(property.valueDeclaration)
  if (written && ts.isComputedPropertyName(written) && property.name.startsWith('__@')) {
    const key = checker.getTypeAtLocation(written.expression).symbol
    const expression = checker.symbolToExpression(key, ts.SymbolFlags.Value, undefined, BUILDER_FLAGS)
    if (expression) return factory.createComputedPropertyName(expression)
  }
  return factory.createIdentifier(propertyName(property.name))
}
