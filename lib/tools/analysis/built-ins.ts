// The matchers that a host brings itself.
import { ts } from '../compiler/index.js'
import { readText } from '../project/read-text.js'
import { familyOf, hostDeclaring } from './hosts.js'

/** Packages that a host builds its assertion from, by the host's family. */
const PARTS: [RegExp, string][] = [
  [/\/node_modules\/(?:@vitest\/[^/]+|@types\/chai)\//, 'vitest'],
  [/\/node_modules\/jest-snapshot\//, 'jest'],
]

const ASSERTIONS = /^(?:\w*Assertion|\w*Matchers(?:Containing)?|CustomMatcher|\w*Comparison)$/
const MAY_HAVE_ASSERTIONS = /\binterface\s+\w*(?:Assertion|Matcher|Comparison)/

function familyDeclaring(file: string): string | undefined {
  const host = hostDeclaring(file)
  return host ? familyOf(host) : PARTS.find(([pattern]) => pattern.test(file))?.[1]
}

export function isBuiltInFile(file: string): boolean {
  return familyDeclaring(file) !== undefined
}

export function isBuiltIn({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((node) => isBuiltInFile(node.getSourceFile().fileName))
}

const found = new WeakMap<ts.Program, Map<string, Set<string>>>()

/** From the host's own files, since in the merged interface a user's member can shadow the built-in. */
export function builtInsOf(program: ts.Program, family: string): ReadonlySet<string> {
  const families = found.get(program) ?? readBuiltIns(program)
  found.set(program, families)
  return families.get(family) ?? new Set()
}

function readBuiltIns(program: ts.Program): Map<string, Set<string>> {
  const families = new Map<string, Set<string>>()
  for (const file of program.getFileNames()) {
    const family = familyDeclaring(file)
    if (!family) continue
    // Fetching a file's syntax costs more than reading its text.
    const source = MAY_HAVE_ASSERTIONS.test(readText(file) ?? '') ? program.getSourceFile(file) : undefined
    families.set(family, new Set([...(families.get(family) ?? []), ...namesIn(source)]))
  }
  return families
}

function namesIn(node: ts.Node | undefined): string[] {
  if (!node) return []
  if (ts.isModuleDeclaration(node)) return namesIn(node.body)
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(namesIn)
  if (!ts.isInterfaceDeclaration(node) || !ASSERTIONS.test(node.name.text)) return []
  return node.members.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []))
}
