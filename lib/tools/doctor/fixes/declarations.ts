// Declarations for the user to copy.
import { factsOf, familyOf, type Host } from '../../analysis/index.js'
import { majorVersion } from '../../project/packages.js'
import type { Project } from '../../project/project.js'

export function braced(opening: string, lines: string[]): string[] {
  return [`${opening} {`, ...lines.map((line) => `  ${line}`), '}']
}

/** The module or global namespace that the host's `expect` takes its matchers from. */
export function targetOf(host: Host): string | undefined {
  return factsOf(host).augments?.target
}

/** The type parameters of the host's `Matchers`. Vitest's gained `R` in version 5. */
export function parametersOf({ root }: Project, host: Host): string {
  const isBefore5 = familyOf(host) === 'vitest' && (majorVersion(root, 'vitest') ?? 5) < 5
  return isBefore5 ? 'T' : (factsOf(host).augments?.parameters ?? 'T')
}

/** `lines` in the block that `host` reads, with what makes the file a module. */
export function augmentation(host: Host, lines: string[]): string[] {
  const target = targetOf(host)
  return factsOf(host).augments?.isNamespace
    ? ['export {}', ...braced('declare global', braced(`namespace ${target}`, lines))]
    : [`import '${target}'`, ...braced(`declare module '${target}'`, lines)]
}

/** `code` with each name that is a key of `renames` replaced. Strings stay as they are. */
export function renamed(code: string, renames: ReadonlyMap<string | undefined, string>): string {
  return code.replace(/(['"]).*?\1|[\p{ID_Continue}$]+/gu, (word) => renames.get(word) ?? word)
}

/** The block that adds sets, given as types, to Matchwright's `Assertion<T>`. */
export function ourAugmentation(sets: string[]): string[] {
  return braced(
    "declare module 'matchwright'",
    sets.map((set) => `interface Assertion<T> extends MatchersOf<${set}, T> {}`),
  )
}
