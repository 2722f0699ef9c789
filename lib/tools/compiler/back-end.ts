// What each of the two back ends provides. All paths are absolute, with forward slashes.
import type TS from 'typescript'
import type { TypeChecker } from './checker.js'

/** A file's text, or undefined when there is no such file. */
export type Reader = (file: string) => string | undefined

/** What a back end needs from the tools. */
export interface Environment {
  read: Reader
  /** The error to throw when the compiler's process does not start. */
  cannotStart: (cause: unknown) => Error
}

/** An error. Warnings and suggestions are left out. */
export interface Diagnostic {
  code: number
  /** On one line. */
  message: string
  /** Undefined for an error in the options. `line` and `column` count from 1. */
  place: { file: string; start: number; line: number; column: number } | undefined
  /** Whether it reports a name that is never used. */
  isUnused: boolean
}

export interface ParsedConfig {
  options: TS.CompilerOptions
  fileNames: string[]
  /** The config files that `references` names. */
  references: string[]
  /** The configs that it extends, directly or not. */
  extended: string[]
  /** The JSON, with the `include`, `exclude` and `files` that it inherits. */
  raw: unknown
  errors: Diagnostic[]
}

export interface ProgramSettings {
  rootNames: readonly string[]
  options: TS.CompilerOptions
  /** The configs of referenced projects. As in an editor, those are read from their source. */
  references?: readonly string[] | undefined
  /** Supplies the text of the root files, and of all other files outside node_modules. */
  read?: Reader | undefined
  /** Whether every doc comment is needed. TypeScript 6 is quicker when it parses only those that give types. */
  withDocs?: boolean | undefined
}

export interface Program {
  /** Every file that the compiler read, package.json files included. */
  readonly filesRead: readonly string[]
  getCompilerOptions(): TS.CompilerOptions
  getRootFileNames(): readonly string[]
  getTypeChecker(): TypeChecker
  /** Every file but the standard library's. Prefer a name to `getSourceFile`, which costs a transfer on TypeScript 7. */
  getFileNames(): readonly string[]
  hasFile(file: string): boolean
  getSourceFile(file: string): TS.SourceFile | undefined
  /** The user's own files: nothing from a package or the standard library. */
  getOwnSourceFiles(): readonly TS.SourceFile[]
  /** Whether an import at the top of `source` is resolved as an `import` or as a `require`. It needs one import. */
  getImportMode(source: TS.SourceFile): TS.ResolutionMode
  /** Whether the file is an ES module or CommonJS by Node's rules. */
  getModuleFormat(source: TS.SourceFile): TS.ResolutionMode

  getSyntaxErrors(sources: readonly TS.SourceFile[]): Diagnostic[]
  getTypeErrors(sources: readonly TS.SourceFile[]): Diagnostic[]
  /** At least the type errors in these statements. A back end may report the rest of their files too. */
  getTypeErrorsIn(statements: readonly TS.Statement[]): Diagnostic[]
  /** What `tsc --noEmit` reports: for the whole program, or for these files and the options. */
  getErrors(sources?: readonly TS.SourceFile[]): Diagnostic[]
}

interface Resolved {
  file: string
  isInPackage: boolean
}

export interface Resolver {
  resolveModule(specifier: string, from: string, mode?: TS.ResolutionMode): Resolved | undefined
  /** The file behind a name in the `types` option or in a `/// <reference types>`. */
  resolveTypes(name: string, from: string): string | undefined
}

/** These node tests exist only in TypeScript 6, or in 7 under another name. */
type OnlyClassic =
  | `is${'Assert' | 'ImportTypeAssertion' | 'JSDoc'}${'Clause' | 'Entry' | 'Container' | 'MemberName'}`
  | `isJSDoc${'Unknown' | 'Function' | 'Namepath'}Type`
  | `isJSDoc${'Author' | 'Class' | 'Enum' | 'PropertyLike'}Tag`
  | `is${'' | 'Get' | 'Set'}Accessor`
  | `is${'ClassLike' | 'TypeAssertionExpression' | 'CommaListExpression' | 'ParseTreeNode' | 'Bundle'}`

type Shared =
  | Exclude<Extract<keyof typeof TS, `is${string}`>, OnlyClassic>
  | `${'Modifier' | 'Node' | 'Symbol' | 'Type' | 'TypeFormat'}Flags`
  | `Module${'' | 'Resolution'}Kind`
  | `get${'Leading' | 'Trailing'}CommentRanges`
  | `getCombined${'Modifier' | 'Node'}Flags`
  | `getJSDoc${'CommentsAndTags' | 'ParameterTags' | 'Tags'}`
  | 'findAncestor'
  | 'forEachChild'
  | 'getNameOfDeclaration'
  | 'getTextOfJSDocComment'
  | 'JsxEmit'
  | 'ScriptTarget'
  | 'SyntaxKind'
  | 'version'

/**
 * The numbers behind the enums differ between back ends, so read them when they are needed, never into a constant.
 * A node of TypeScript 7 has the fields of 6, except for those that `syntax.ts` reads.
 */
export interface BackEnd extends Pick<typeof TS, Shared> {
  /** The syntax of one file, with no program around it. */
  parse(file: string, text: string): TS.SourceFile
  findJsonError(file: string, text: string): Diagnostic | undefined
  /** `text` stands for the file's content. With `disk`, `include` is matched against only those files, which need not exist. */
  parseConfig(file: string, text: string, disk?: readonly string[]): ParsedConfig
  createProgram(settings: ProgramSettings): Program
  createResolver(options: TS.CompilerOptions): Resolver
  /** Ends the compiler's processes. Whatever they have answered can no longer be asked about. */
  close(): void
}
