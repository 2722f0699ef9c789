import { ts } from '../compiler/index.js'

export function membersOfAssertion(checker: ts.TypeChecker, expect: ts.Type): ts.Symbol[] {
  return expect
    .getCallSignatures()
    .flatMap((signature) => checker.getApparentType(signature.getReturnType()).getProperties())
}

/** The members of `expect` and of `expect(value)`. A new matcher is added to both, so either can clash. */
export function membersOfExpect(checker: ts.TypeChecker, expect: ts.Type): ts.Symbol[] {
  const own = checker.getApparentType(expect).getProperties()
  // The host entries keep Vitest's `expect.fail` apart from a matcher of that name.
  return [...own.filter(({ name }) => name !== 'fail'), ...membersOfAssertion(checker, expect)]
}
