// The one way to a compiler. Everything above it is written once, for TypeScript 5, 6 and 7.
import type TS from 'typescript'
import type * as Api from './back-end.js'
import type * as Checker from './checker.js'
import { ts as current } from './current.js'

export { closeCompiler, openCompiler } from './current.js'
export * from './syntax.js'

/** The code of the error for a `@ts-expect-error` with no error below it. */
export const UNUSED_DIRECTIVE = 2578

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
  type BinaryExpression = TS.BinaryExpression
  type Block = TS.Block
  type CallExpression = TS.CallExpression
  type CompilerOptions = TS.CompilerOptions
  type ComputedPropertyName = TS.ComputedPropertyName
  type Declaration = TS.Declaration
  type ElementAccessExpression = TS.ElementAccessExpression
  type EnumDeclaration = TS.EnumDeclaration
  type Expression = TS.Expression
  type ExpressionStatement = TS.ExpressionStatement
  type FunctionDeclaration = TS.FunctionDeclaration
  type FunctionLikeDeclaration = TS.FunctionLikeDeclaration
  type Identifier = TS.Identifier
  type ImportDeclaration = TS.ImportDeclaration
  type ImportTypeNode = TS.ImportTypeNode
  type InterfaceDeclaration = TS.InterfaceDeclaration
  type JSDoc = TS.JSDoc
  type JSDocPropertyLikeTag = TS.JSDocPropertyLikeTag
  type JSDocTag = TS.JSDocTag
  type ModuleDeclaration = TS.ModuleDeclaration
  type Node = TS.Node
  type ObjectLiteralElementLike = TS.ObjectLiteralElementLike
  type ObjectLiteralExpression = TS.ObjectLiteralExpression
  type ParameterDeclaration = TS.ParameterDeclaration
  type PropertyAccessExpression = TS.PropertyAccessExpression
  type PropertyAssignment = TS.PropertyAssignment
  type PropertyName = TS.PropertyName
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
  type TypeNode = TS.TypeNode
  type TypeParameterDeclaration = TS.TypeParameterDeclaration
  type TypeQueryNode = TS.TypeQueryNode
  type TypeReferenceNode = TS.TypeReferenceNode
  type VariableDeclaration = TS.VariableDeclaration
}
