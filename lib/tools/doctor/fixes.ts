// Fixes that more than one check prints.
import { COMPANION_NAME } from '../generate/companion.js'
import type { Host } from '../analysis/index.js'
import { absolute, relative, shown } from '../project/paths.js'
import type { Project } from '../project/project.js'
import { changesToInclude } from '../runner/include-files.js'
import type { Fix } from './finding.js'
import { loadsAllTypes, type View } from './views.js'

function property(key: string, values: readonly string[]): string {
  return `"${key}": [${values.map((value) => JSON.stringify(value)).join(', ')}]`
}

/** `anchor` is a file that the compiler does see. */
export function includeFix({ config }: View, file: string, anchor: string): Fix {
  if (!config) {
    const route = relative(absolute(anchor, '..'), file)
    return {
      fix: `Add this line at the top of ${shown(anchor)}:`,
      code: [`/// <reference path="${route}" />`],
    }
  }
  const lines = changesToInclude(config, [file]).map(({ key, current, added }) =>
    property(key, [...current, ...added]),
  )
  return { fix: `Set this in ${shown(config.file)}:`, code: lines.join(',\n').split('\n') }
}

/** Has the compiler load a package's types, in place of `replaced` if the `types` list has that. */
export function typesFix(
  project: Project,
  { config }: View,
  entry: string,
  anchor: string,
  replaced?: string,
): Fix {
  // A new list would turn off the @types packages that load by default.
  if (!config || (loadsAllTypes(project, config.parsed.options) && !replaced)) {
    return {
      fix: `Add this line at the top of ${shown(anchor)}:`,
      code: [`/// <reference types="${entry}" />`],
    }
  }
  const kept = (config.parsed.options.types ?? []).filter((name) => name !== replaced)
  return {
    fix: `Set this under "compilerOptions" in ${shown(config.file)}:`,
    code: [property('types', [...kept, entry])],
  }
}

/** The command that writes `file`, from where the user stands. */
export function generateCommand({ root, configFile }: Project, isNamed: boolean, file?: string): string {
  const argument = (path: string): string =>
    /^[\w./-]+$/.test(shown(path)) ? shown(path) : `'${shown(path).replaceAll("'", "'\\''")}'`
  return [
    'npx matchwright generate',
    ...(isNamed && configFile ? [`--project ${argument(configFile)}`] : []),
    ...(file && file !== absolute(root, COMPANION_NAME) ? [`--out ${argument(file)}`] : []),
  ].join(' ')
}

/** The module or global namespace that each host's `expect` takes its matchers from. */
export const TARGETS: Record<Host, string> = {
  vitest: 'vitest',
  'vitest-expect': '@vitest/expect',
  jest: 'jest',
  'jest-globals': 'expect',
}

export function braced(opening: string, lines: string[]): string[] {
  return [`${opening} {`, ...lines.map((line) => `  ${line}`), '}']
}

/** `lines` in the block that `host` reads, with what makes the file a module. */
export function augmentation(host: Host, lines: string[]): string[] {
  return host === 'jest'
    ? ['export {}', ...braced('declare global', braced('namespace jest', lines))]
    : [`import '${TARGETS[host]}'`, ...braced(`declare module '${TARGETS[host]}'`, lines)]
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
