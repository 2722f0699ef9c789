// Asks the compiler which matcher names are typed without the companion file.
import ts from 'typescript'
import type { Host } from '../analysis/index.js'

const AS_ES_MODULE = "{ with: { 'resolution-mode': 'import' } }"

const EXPECT_TYPES: Record<Host, string> = {
  vitest: `typeof import('vitest', ${AS_ES_MODULE}).expect`,
  'vitest-expect': `import('@vitest/expect', ${AS_ES_MODULE}).ExpectStatic`,
  jest: 'jest.Expect',
  'jest-globals': "typeof import('@jest/globals').expect",
}

/** The ES module's `Assertion` inherits the CommonJS one, so it has the members of both. */
const OUR_ASSERTION = `import('matchwright', ${AS_ES_MODULE}).Assertion<unknown>`

export function standInText(hosts: Host[]): string {
  return [
    hosts.includes('jest') ? '/// <reference types="jest" />' : '',
    "import 'matchwright'",
    'interface Questions {',
    `  matchwright: ${OUR_ASSERTION}`,
    ...hosts.map((host) => `  '${host}': ${EXPECT_TYPES[host]}`),
    '}',
  ].join('\n')
}

/** Undefined when the package is not installed. */
export function typeSeenBy(
  checker: ts.TypeChecker,
  standIn: ts.SourceFile,
  subject: Host | 'matchwright',
): ts.Type | undefined {
  const declaration = standIn.statements.find(ts.isInterfaceDeclaration)
  const member = declaration && checker.getTypeAtLocation(declaration).getProperty(subject)
  const type = member && checker.getTypeOfSymbol(member)
  return type && !(type.flags & ts.TypeFlags.Any) ? type : undefined
}
