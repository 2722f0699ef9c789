// Asks the compiler which matcher names are typed without the companion file.
import ts from 'typescript'
import type { Host } from './hosts.js'

const AS_ES_MODULE = "{ with: { 'resolution-mode': 'import' } }"

const EXPECT_TYPES: Record<Host, string> = {
  vitest: `typeof import('vitest', ${AS_ES_MODULE}).expect`,
  'vitest-expect': `import('@vitest/expect', ${AS_ES_MODULE}).ExpectStatic`,
  jest: 'jest.Expect',
  'jest-globals': "typeof import('@jest/globals').expect",
}

/** The ES module's `Assertion` inherits the CommonJS one, so it has the members of both. */
const OUR_ASSERTION = `import('matchwright', ${AS_ES_MODULE}).Assertion<unknown>`

export function probeText(hosts: Host[]): string {
  return [
    hosts.includes('jest') ? '/// <reference types="jest" />' : '',
    "import 'matchwright'",
    'interface Probe {',
    `  matchwright: ${OUR_ASSERTION}`,
    ...hosts.map((host) => `  '${host}': ${EXPECT_TYPES[host]}`),
    '}',
  ].join('\n')
}

/** Undefined when the package is not installed. */
export function probedType(
  checker: ts.TypeChecker,
  probe: ts.SourceFile,
  subject: Host | 'matchwright',
): ts.Type | undefined {
  const declaration = probe.statements.find(ts.isInterfaceDeclaration)
  const member = declaration && checker.getTypeAtLocation(declaration).getProperty(subject)
  const type = member && checker.getTypeOfSymbol(member)
  return type && !(type.flags & ts.TypeFlags.Any) ? type : undefined
}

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
