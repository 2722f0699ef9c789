// Whether loading some files registers a matcher: surely, perhaps, or not at all.
import {
  declarationOf,
  familyOf,
  type Import,
  lastName,
  type Loaded,
  obstacleTo,
  type Registration,
  unwrap,
  valueOf,
} from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { SOURCE_FILE } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import { readText } from '../../project/read-text.js'
import { findAll, isAccess } from '../../project/tree.js'
import type { Inventory } from '../inventory.js'
import { mayRegister, obstacleInWorkspace } from '../packages/entries.js'
import { describeImport, packageNameOf } from '../packages/names.js'
import { isMissing, providersOf } from '../packages/providers.js'
import { REASONS } from '../wording/unchecked.js'

/** With neither member set, the matcher is not registered. */
export interface Status {
  isSure: boolean
  /** A clause that says why the source alone cannot tell. */
  reason?: string | undefined
}

const CHAI_PLUGIN = /\bchai\.use\(|\.add(?:Method|Property|ChainableMethod)\(/

/** `neededAt` is the call that needs the matcher, since a registration inside a test may serve only that test. */
export function statusOf(
  inventory: Inventory,
  family: string,
  loaded: Loaded,
  name: string,
  neededAt?: ts.Node,
): Status {
  const reachable = inventory.registrations.filter(
    (each) => loaded.files.has(each.file) && isOn(family, each),
  )
  const reasons = reachable
    .filter(
      (each) =>
        each.matchers.some((matcher) => matcher.name === name) && !uncalledHolder(inventory, each, loaded),
    )
    .map((each) => whyUnsure(inventory, each, loaded, name, neededAt))
  if (reasons.includes(undefined)) return { isSure: true }

  const declarers = inventory.declarations
    .filter(({ names }) => names.includes(name))
    .map(({ file }) => packageNameOf(file))
  const providers = providersOf(loaded, family, name, declarers).filter(mayRegister)
  reasons.push(...providers.map((entry) => whyImportIsUnsure(loaded, entry)))
  if (reasons.includes(undefined)) return { isSure: true }

  const [set] = reachable.flatMap(({ unresolved }) => unresolved)
  return {
    isSure: false,
    reason: reasons[0] ?? (set && REASONS.unreadableSet(set)) ?? unreadCode(inventory, loaded),
  }
}

/** Undefined if the registration is sure to run, and to have the matcher in its set. */
export function whyUnsure(
  { program }: Inventory,
  { file, call, matchers }: Registration,
  loaded: Loaded,
  name: string,
  neededAt?: ts.Node,
): string | undefined {
  const blocked = loaded.obstacleTo(file)
  if (blocked) return REASONS.obstacle('import', placeOf(blocked.node), blocked.obstacle)
  const sureFiles = (): string[] => [...loaded.files].filter((each) => !loaded.obstacleTo(each))
  const context = { neededAt, referencesTo: (fn: ts.Node) => referencesTo(program, fn, sureFiles()) }
  // A member may be added to its set by a statement of its own: an assignment, or an `Object.assign`.
  const member = matchers.find((matcher) => matcher.name === name)?.declaration
  const isMerge = (node: ts.Node): boolean =>
    ts.isExpressionStatement(node) && node.getText().startsWith('Object.assign(')
  const added = member && isAccess(member) ? member : ts.findAncestor(member, isMerge)
  for (const node of added ? [call, added] : [call]) {
    const obstacle = obstacleTo(node, context)
    if (obstacle) return REASONS.obstacle('registration', placeOf(node), obstacle)
  }
  return undefined
}

function whyImportIsUnsure(loaded: Loaded, entry: Import): string | undefined {
  if (!entry.isForEffect) return REASONS.packageInUse(entry.from, describeImport(entry))
  const blocked = loaded.obstacleTo(entry)
  if (blocked) return REASONS.obstacle('import', placeOf(blocked.node), blocked.obstacle)
  const inside = obstacleInWorkspace(entry)
  return inside && REASONS.obstacle('registration', placeOf(inside.node), inside.obstacle)
}

/** Code that is loaded and that doctor cannot read may register anything. */
function unreadCode({ program, suites }: Inventory, loaded: Loaded): string | undefined {
  const isInSetUp = (file: string): boolean => suites.some(({ setUp }) => setUp.files.has(file))
  const missing = loaded.packages.find(
    (entry) =>
      isMissing(entry) && (entry.isForEffect || (!entry.specifier.includes(':') && isInSetUp(entry.from))),
  )
  if (missing) return REASONS.missingImport(missing.from, missing.specifier)
  const unread = [...loaded.files].find((file) => {
    const text = program.getSourceFile(file)?.text
    if (text !== undefined) return CHAI_PLUGIN.test(text)
    return SOURCE_FILE.test(file) && /\bextend\b/.test(readText(file) ?? '')
  })
  return unread ? REASONS.unreadFile(unread) : loaded.openEnded && REASONS.computedImport(loaded.openEnded)
}

/** @types/jest declares only a global, which any runner may be providing. */
export function isOn(family: string, { host }: Registration): boolean {
  return !host || host === 'jest' || familyOf(host) === family
}

/** The callees and arguments in `files` that refer to `fn`, by its own name or an imported one. */
function referencesTo(program: ts.Program, fn: ts.Node, files: string[]): ts.Node[] {
  const checker = program.getTypeChecker()
  const ownName = [fn, fn.parent].flatMap((node) => nameOf(node) ?? [])[0]
  const standsForIt = (node: ts.Node | undefined, depth = 0): boolean => {
    const declaration = node && depth < 5 ? declarationOf(checker, node) : undefined
    const value = declaration && valueOf(declaration)
    return (
      declaration === fn ||
      (value !== undefined && (unwrap(value) === fn || standsForIt(unwrap(value), depth + 1)))
    )
  }
  return files
    .flatMap((file) => program.getSourceFile(file) ?? [])
    .flatMap((source) => {
      const names = new Set([
        ownName,
        ...Array.from(source.text.matchAll(IMPORTED_AS), (match) => match[1] ?? match[2]),
      ])
      return findAll(source, ts.isCallExpression)
        .flatMap(({ expression, arguments: [first] }) => (first ? [expression, first] : [expression]))
        .filter((node) =>
          ts.isCallExpression(node)
            ? lastName(node.expression) === 'require'
            : names.has(lastName(node) ?? ''),
        )
    })
    .filter((node) => standsForIt(node))
}

/** The names that a file gives to what it imports. They only narrow the search, and the compiler decides. */
const IMPORTED_AS = /\b(?:import|as)\s+([\w$]+)|([\w$]+)\s*=\s*require\b/g

function nameOf(node: ts.Node): string | undefined {
  if (ts.isBinaryExpression(node)) return lastName(node.left)
  const { name }: ts.Node & { name?: ts.Node } = node
  return name && ts.isIdentifier(name) ? name.text : undefined
}

/** The name of the function that a registration is in, if none of the loaded files mentions it again. */
export function uncalledHolder(
  { program }: Inventory,
  { call }: Registration,
  { files }: Loaded,
): string | undefined {
  const holder = ts.findAncestor(call, ts.isFunctionLike)
  const declaration = holder && ts.isVariableDeclaration(holder.parent) ? holder.parent : holder
  const isNamed =
    declaration && (ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration))
  const name = isNamed && declaration.name && ts.isIdentifier(declaration.name) ? declaration.name : undefined
  // A default export can be imported under any name.
  if (!name || !declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default)
    return undefined

  const isUse = (node: ts.Identifier): boolean => {
    const { parent } = node
    const isPassedOn = (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent)) && !parent.propertyName
    return node.text === name.text && node !== name && !isPassedOn && !ts.isTypeQueryNode(parent)
  }
  const isMentioned = [...files].some((file) => {
    const source = program.getSourceFile(file)
    return source?.text.includes(name.text) && findAll(source, ts.isIdentifier).some(isUse)
  })
  return isMentioned ? undefined : name.text
}
