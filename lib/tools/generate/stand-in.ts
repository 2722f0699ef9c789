// A file that takes the companion's place in the program, to ask the compiler what is typed without it.
import { factsOf, type Host, hostOfType } from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import { quoted } from '../project/source-text.js'
import type { RelevantFiles } from './relevant-files.js'

export type StandIn = ts.SourceFile

const AS_ES_MODULE = "{ with: { 'resolution-mode': 'import' } }"

/** The ES module's `Assertion` inherits the CommonJS one, so it has the members of both. */
const OUR_ASSERTION = `import('matchwright', ${AS_ES_MODULE}).Assertion<unknown>`

export function standInText(hosts: Host[], { imports, expectUsers }: RelevantFiles): string {
  const usesGlobal = expectUsers.some(({ isGlobal }) => isGlobal)
  const ambient = hosts
    .flatMap((host) => [...factsOf(host).packages, ...factsOf(host).declaredIn])
    .flatMap((name) => /^@types\/(.*)/.exec(name)?.[1] ?? [])
  // Any test may import a package that declares the global, and most tests are not in the program.
  const mayDeclareGlobal = usesGlobal ? [...imports].filter((name) => /^[@a-z].*jest|^jest/.test(name)) : []
  return [
    ...ambient.map((name) => `/// <reference types="${name}" />`),
    ...['matchwright', ...mayDeclareGlobal.sort()].map((name) => `import ${quoted(name)}`),
    'interface Questions {',
    `  matchwright: ${OUR_ASSERTION}`,
    ...(usesGlobal ? ['  global: typeof expect'] : []),
    ...hosts.map((host) => `  '${host}': ${expectTypeOf(host)}`),
    '}',
  ].join('\n')
}

function expectTypeOf(host: Host): string {
  const { expectType, modules, family } = factsOf(host)
  // Vitest is an ES module only. The others are asked for in the form that the companion file will get.
  return (
    expectType ?? `typeof import('${modules[0]}'${family === 'vitest' ? `, ${AS_ES_MODULE}` : ''}).expect`
  )
}

/** Undefined when the package is not installed. `global` is the `expect` of tests that import none. */
export function typeSeenBy(
  checker: ts.TypeChecker,
  standIn: StandIn,
  subject: Host | 'matchwright' | 'global',
): ts.Type | undefined {
  const declaration = standIn.statements.find(ts.isInterfaceDeclaration)
  const answerTo = (question: string): ts.Type | undefined => {
    const member = declaration && checker.getTypeAtLocation(declaration).getProperty(question)
    const type = member && checker.getTypeOfSymbol(member)
    return type && !(type.flags & ts.TypeFlags.Any) ? type : undefined
  }
  const global = answerTo('global')
  return answerTo(subject) ?? (global && hostOfType(global) === subject ? global : undefined)
}
