// Finds the interfaces that try to add matchers to an `expect`, whether or not they succeed.
import { type Base, basesOf, isGlobalBlock, ts } from '../compiler/index.js'
import { readText } from '../project/read-text.js'
import { hostDeclaring, HOSTS } from './hosts.js'
import { namesOf } from './names.js'

export interface Declaration {
  node: ts.InterfaceDeclaration
  file: string
  /** A module's name, or a global namespace's, such as `jest`. */
  target: string
  /** The `declare module`, `declare global` or `declare namespace` at the top level of the file. */
  block: ts.ModuleDeclaration
  /** The matchers that it adds, by its own members and by `extends`. */
  members: ts.Symbol[]
  names: string[]
  /** False for a package's. */
  isOwn: boolean
}

const TARGETS = HOSTS.flatMap(({ augments }) => augments ?? [])
const targets = (areNamespaces: boolean): string[] =>
  TARGETS.filter(({ isNamespace = false }) => isNamespace === areNamespaces).map(({ target }) => target)

// Each list also has what people augment by mistake, or did for an earlier version.
const MODULES = [...targets(false), 'matchwright', '@jest/expect', '@jest/globals']
export const NAMESPACES = [...targets(true), 'Vi']
const INTERFACES = ['Assertion', 'Matchers', 'JestAssertion', 'JestMatchers']
/** The names that any host has, or once had, for the interfaces behind `expect.toX()`. */
export const ASYMMETRIC = /^(?:Expect(?:Static)?|(?:Inverse)?AsymmetricMatchers(?:Containing)?)$/

export const MAY_DECLARE = /\binterface\s+(?:Jest)?(?:Assertion|Matchers)\b/

export function findDeclarations(program: ts.Program): Declaration[] {
  const checker = program.getTypeChecker()
  const own = new Set(program.getOwnSourceFiles())
  const ownNames = new Set([...own].map(({ fileName }) => fileName))
  const isOursOrHosts = (file: string): boolean =>
    hostDeclaring(file) !== undefined || file.includes('/node_modules/matchwright/')
  // Fetching the syntax of a package's file costs more than reading its text.
  const textOf = (file: string): string =>
    (ownNames.has(file) ? program.getSourceFile(file)?.text : readText(file)) ?? ''

  return program
    .getFileNames()
    .filter((file) => !isOursOrHosts(file) && MAY_DECLARE.test(textOf(file)))
    .flatMap((file) => program.getSourceFile(file) ?? [])
    .flatMap((source) => source.statements.filter(ts.isModuleDeclaration))
    .flatMap((block) =>
      interfacesIn(block).map(({ node, target }) => {
        const members = membersOf(checker, node)
        const source = node.getSourceFile()
        const names = namesOf(members)
        return { node, file: source.fileName, target, block, members, names, isOwn: own.has(source) }
      }),
    )
}

function interfacesIn(block: ts.ModuleDeclaration): Pick<Declaration, 'node' | 'target'>[] {
  const statements = block.body && ts.isModuleBlock(block.body) ? [...block.body.statements] : []
  if (isGlobalBlock(block)) return statements.filter(ts.isModuleDeclaration).flatMap(interfacesIn)
  const target = block.name.text
  if (!(ts.isStringLiteral(block.name) ? MODULES : NAMESPACES).includes(target)) return []
  return statements
    .filter(ts.isInterfaceDeclaration)
    .filter(({ name }) => INTERFACES.includes(name.text))
    .map((node) => ({ node, target }))
}

/** From this one declaration, since the interface's type has the members of all that merge with it. */
export function membersOf(checker: ts.TypeChecker, node: ts.InterfaceDeclaration): ts.Symbol[] {
  return [
    ...node.members.flatMap(({ name }) => (name && checker.getSymbolAtLocation(name)) ?? []),
    ...basesOf(node).flatMap((base) => checker.getTypeAtLocation(base.node).getProperties()),
  ]
}

/** Each `MatchersOf<…>` that the interface extends. */
export function matchersOfIn(node: ts.InterfaceDeclaration): Base[] {
  return basesOf(node).filter(({ name }) => name === 'MatchersOf')
}
