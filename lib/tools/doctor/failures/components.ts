// Tools such as vue-tsc read component files. To the plain compiler, a component is `any` or whatever a shim declares.
import type { Use } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'

const IMPORTS_COMPONENT = /\.(?:vue|svelte|astro|gts)['"]/
const WRONG_ARGUMENT_COUNT = [2554, 2555]

export function importsComponent({ text }: ts.SourceFile): boolean {
  return IMPORTS_COMPONENT.test(text)
}

/** Whether a call that fails might compile if the components were read. */
export function mayFailFalsely(checker: ts.TypeChecker, use: Use, { code }: ts.Diagnostic): boolean {
  const primitive = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike
  return (
    use.isTyped &&
    importsComponent(use.call.getSourceFile()) &&
    !WRONG_ARGUMENT_COUNT.includes(code) &&
    operandTypes(checker, use).some(({ flags }) => !(flags & primitive))
  )
}

/** Whether a call that compiles might fail if the components were read: it is given an `any`, or a wrapper of one. */
export function mayPassFalsely(checker: ts.TypeChecker, use: Use): boolean {
  return operandTypes(checker, use)
    .flatMap((type) => [type, ...checker.getTypeArguments(type)])
    .some(({ flags }) => flags & ts.TypeFlags.Any)
}

function operandTypes(checker: ts.TypeChecker, { subject, call }: Use): ts.Type[] {
  return [...(subject?.arguments.slice(0, 1) ?? []), ...call.arguments].map((node) =>
    checker.getTypeAtLocation(node),
  )
}
