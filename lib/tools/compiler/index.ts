// The one way to a compiler. Everything above it is written once, for TypeScript 5, 6 and 7.
import type TS from 'typescript'
import type * as Api from './back-end.js'
import type * as Checker from './checker.js'
import { ts as current } from './current.js'

export { closeCompiler, openCompiler } from './current.js'
export * from './syntax.js'

/** The open compiler. */
export const ts = current

// eslint-disable-next-line @typescript-eslint/no-namespace -- So that `ts` names both the values and the types.
export declare namespace ts {
  type Diagnostic = Api.Diagnostic
  type ParsedConfig = Api.ParsedConfig
  type Program = Api.Program
  type ProgramSettings = Api.ProgramSettings
  type Resolver = Api.Resolver
  type Signature = Checker.Signature
  type Symbol = Checker.Symbol
  type Type = Checker.Type
  type TypeChecker = Checker.TypeChecker

  type ArrayLiteralExpression = TS.ArrayLiteralExpression
  type ArrowFunction = TS.ArrowFunction
  type AwaitExpression = TS.AwaitExpression
  type BinaryExpression = TS.BinaryExpression
  type Block = TS.Block
  type CallExpression = TS.CallExpression
  type CommentRange = TS.CommentRange
  type CompilerOptions = TS.CompilerOptions
  type ComputedPropertyName = TS.ComputedPropertyName
  type Declaration = TS.Declaration
  type ElementAccessExpression = TS.ElementAccessExpression
  type EntityName = TS.EntityName
  type EnumDeclaration = TS.EnumDeclaration
  type ExportAssignment = TS.ExportAssignment
  type ExportDeclaration = TS.ExportDeclaration
  type Expression = TS.Expression
  type ExpressionStatement = TS.ExpressionStatement
  type FunctionDeclaration = TS.FunctionDeclaration
  type FunctionExpression = TS.FunctionExpression
  type FunctionLikeDeclaration = TS.FunctionLikeDeclaration
  type FunctionTypeNode = TS.FunctionTypeNode
  type Identifier = TS.Identifier
  type ImportClause = TS.ImportClause
  type ImportDeclaration = TS.ImportDeclaration
  type ImportSpecifier = TS.ImportSpecifier
  type ImportTypeNode = TS.ImportTypeNode
  type InterfaceDeclaration = TS.InterfaceDeclaration
  type JSDoc = TS.JSDoc
  type JSDocParameterTag = TS.JSDocParameterTag
  type JSDocPropertyLikeTag = TS.JSDocPropertyLikeTag
  type JSDocTag = TS.JSDocTag
  type MethodDeclaration = TS.MethodDeclaration
  type MethodSignature = TS.MethodSignature
  type ModuleBlock = TS.ModuleBlock
  type ModuleDeclaration = TS.ModuleDeclaration
  type NamedImports = TS.NamedImports
  type Node = TS.Node
  type ObjectLiteralElementLike = TS.ObjectLiteralElementLike
  type ObjectLiteralExpression = TS.ObjectLiteralExpression
  type ParameterDeclaration = TS.ParameterDeclaration
  type PropertyAccessExpression = TS.PropertyAccessExpression
  type PropertyAssignment = TS.PropertyAssignment
  type PropertyName = TS.PropertyName
  type PropertySignature = TS.PropertySignature
  type ResolutionMode = TS.ResolutionMode
  type ReturnStatement = TS.ReturnStatement
  type ShorthandPropertyAssignment = TS.ShorthandPropertyAssignment
  type SignatureDeclaration = TS.SignatureDeclaration
  type SourceFile = TS.SourceFile
  type SpreadElement = TS.SpreadElement
  type Statement = TS.Statement
  type StringLiteralLike = TS.StringLiteralLike
  type TypeAliasDeclaration = TS.TypeAliasDeclaration
  type TypeElement = TS.TypeElement
  type TypeLiteralNode = TS.TypeLiteralNode
  type TypeNode = TS.TypeNode
  type TypeParameterDeclaration = TS.TypeParameterDeclaration
  type TypeQueryNode = TS.TypeQueryNode
  type TypeReferenceNode = TS.TypeReferenceNode
  type VariableDeclaration = TS.VariableDeclaration
  type VariableStatement = TS.VariableStatement
}
