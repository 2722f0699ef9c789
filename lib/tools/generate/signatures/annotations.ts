// Finds the types that the compiler quietly takes as `any`, so that no argument goes unchecked unannounced.
import ts from 'typescript'

/** The first name in `annotation` that refers to nothing. */
export function findUnknownType(checker: ts.TypeChecker, annotation: ts.Node): ts.Node | undefined {
  if (
    ts.isTypeReferenceNode(annotation) ||
    ts.isImportTypeNode(annotation) ||
    ts.isTypeQueryNode(annotation)
  ) {
    const type = checker.getTypeFromTypeNode(annotation)
    if (type.flags & ts.TypeFlags.Any && type !== checker.getAnyType()) return annotation
  }
  return ts.forEachChild(annotation, (child) => findUnknownType(checker, child))
}

/** The first syntax error in a JavaScript file's doc comment. */
export function findMalformedTag(block: ts.JSDoc): ts.Diagnostic | undefined {
  // The public way to these is a type check of the whole file. The field is in every version that we accept.
  const source: ts.SourceFile & { jsDocDiagnostics?: ts.Diagnostic[] } = block.getSourceFile()
  return source.jsDocDiagnostics?.find(({ start = -1 }) => start >= block.pos && start < block.end)
}
