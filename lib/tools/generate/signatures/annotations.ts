// Finds the types that the compiler quietly takes as `any`, so that no argument goes unchecked unannounced.
import { startOfComment, ts } from '../../compiler/index.js'
import { programOfOne } from '../../project/parse.js'
import { findAll } from '../../project/tree.js'

/** The names in an annotation, the outermost first. */
export function namesIn(annotation: ts.Node | undefined): ts.TypeNode[] {
  const isName = (node: ts.Node): node is ts.TypeNode =>
    ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node) || ts.isTypeQueryNode(node)
  return annotation ? findAll(annotation, isName).sort((a, b) => a.pos - b.pos || b.end - a.end) : []
}

export function refersToNothing(checker: ts.TypeChecker, name: ts.TypeNode): boolean {
  const type = checker.getTypeFromTypeNode(name)
  return (type.flags & ts.TypeFlags.Any) !== 0 && type !== checker.getAnyType()
}

/**
 * The first syntax error in each of these doc comments, of those in JavaScript files. The compiler reports such errors
 * only with a file's type errors. So it is given a file of nothing but the comments, which takes no time to check.
 */
export function findMalformedTags(blocks: ts.JSDoc[]): Map<ts.JSDoc, ts.Diagnostic> {
  const inJavaScript = [...new Set(blocks)].filter((block) => block.flags & ts.NodeFlags.JavaScriptFile)
  if (inJavaScript.length === 0) return new Map()
  const parts = inJavaScript.map(
    (block) => `${block.getSourceFile().text.slice(startOfComment(block), block.end)};\n`,
  )
  const program = programOfOne('/comments.js', parts.join(''))
  const errors = program
    .getTypeErrors(program.getOwnSourceFiles())
    .filter(({ code }) => code < FIRST_TYPE_ERROR)
  let end = 0
  return new Map(
    inJavaScript.flatMap((block, index) => {
      const start = end
      end += parts[index]?.length ?? 0
      const error = errors.find(({ place }) => place && place.start >= start && place.start < end)
      if (!error?.place) return []
      const source = block.getSourceFile()
      const position = startOfComment(block) + error.place.start - start
      const { line, character } = source.getLineAndCharacterOfPosition(position)
      const place = { file: source.fileName, start: position, line: line + 1, column: character + 1 }
      return [[block, { ...error, place }] as const]
    }),
  )
}

const FIRST_TYPE_ERROR = 2000
