// When a definition is annotated with a runner's type, such as `RawMatcherFn`, `MatchersOf` sees only that type.
import { isBuiltInFile, matchersOfIn, namesOf, writtenForm } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { setNamedBy } from '../../named-set.js'
import { FIXES } from '../../wording/fixes.js'

/** The runners' names for such types. Where no file has one, the compiler need not be asked. */
const RUNNERS_TYPE =
  /MatcherFn|MatcherFunction|CustomMatcher\b|MatchersObject|ExpectExtendMap|typeof expect\b|ExpectStatic/

export function checkUncheckedDefinitions({ declarations, program }: CheckInput): Finding[] {
  const lines = declarations.filter(({ isOwn }) => isOwn).flatMap(({ node }) => matchersOfIn(node))
  if (lines.length === 0 || !program.getOwnSourceFiles().some(({ text }) => RUNNERS_TYPE.test(text)))
    return []
  const checker = program.getTypeChecker()

  return lines.flatMap(({ node, typeArguments: [argument] }): Finding[] => {
    if (!argument) return []
    const type = checker.getTypeFromTypeNode(argument)
    const { declaration, matchers } = setNamedBy(checker, argument)
    const [line, fix] = [placeOf(node), FIXES.dropAnnotation()]
    if (
      declaration &&
      matchers.length > 0 &&
      type.getProperties().length === 0 &&
      type.getStringIndexType()
    ) {
      const names = namesOf(matchers)
      const facts = { names, line, isWholeSet: true }
      return [{ code: 'unchecked-definition', facts, ...placeOf(declaration), fix, explains: names }]
    }
    return type
      .getProperties()
      .filter((member) => takesAnything(checker, checker.getTypeOfSymbol(member)))
      .flatMap(({ name, declarations: [member] = [] }): Finding[] => {
        const written = matchers.find((matcher) => matcher.name === name)?.getTrail() ?? []
        const holder = written.findLast(ts.isVariableDeclaration) ?? written[0] ?? member
        // The user cannot change a package's definitions.
        if (!holder || holder.getSourceFile().isDeclarationFile) return []
        const facts = { names: [name], line, isWholeSet: false }
        return [{ code: 'unchecked-definition', facts, ...placeOf(holder), fix, isNote: true }]
      })
  })
}

/** Jest's `MatcherFunction<[size: number]>` does list the arguments, so calls of such a matcher are checked. */
function takesAnything(checker: ts.TypeChecker, matcher: ts.Type): boolean {
  const [signature] = writtenForm(checker, matcher).getCallSignatures()
  if (!signature?.declaration || !isBuiltInFile(signature.declaration.getSourceFile().fileName)) return false
  return signature.parameters
    .map((parameter) => checker.getTypeOfSymbol(parameter))
    .some((type) => type.flags & ts.TypeFlags.Any || checker.isArrayType(type))
}
