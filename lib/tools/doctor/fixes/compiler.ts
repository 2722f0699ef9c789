// Fixes that make the compiler load more files or types.
import { changesToInclude } from '../../project/inclusion.js'
import { absolute, JAVASCRIPT_FILE, relative } from '../../project/paths.js'
import type { Project } from '../../project/project.js'
import { loadsAllTypes, type TsProject } from '../ts-projects.js'
import { type Fix, FIXES } from '../wording/fixes.js'

export function property(key: string, values: readonly string[]): string {
  return `"${key}": [${[...new Set(values)].map((value) => JSON.stringify(value)).join(', ')}]`
}

/** `anchor` is a file that the compiler does see. */
export function includeFix({ config }: TsProject, file: string, anchor: string): Fix {
  if (!config)
    return FIXES.addAtTop(anchor, `/// <reference path="${relative(absolute(anchor, '..'), file)}" />`)
  const lines = changesToInclude(config, [file]).map(({ key, current, added }) =>
    property(key, [...current, ...added]),
  )
  return FIXES.setInConfig(config.file, lines.join(',\n').split('\n'))
}

/** As `includeFix`, for a file that may be JavaScript, which a TypeScript config skips by default. */
export function includeScriptFix(tsProject: TsProject, file: string, anchor: string): Fix {
  const { allowJs, checkJs } = tsProject.program.getCompilerOptions()
  const fix = includeFix(tsProject, file, anchor)
  return JAVASCRIPT_FILE.test(file) && !allowJs && !checkJs ? FIXES.allowJsFirst(fix) : fix
}

/** The fix that makes the compiler load a package's types. */
export function typesFix(project: Project, { config }: TsProject, entry: string, anchor: string): Fix {
  // A new list would turn off the @types packages that load by default.
  if (!config || loadsAllTypes(project, config.parsed.options)) {
    return FIXES.addAtTop(anchor, `/// <reference types="${entry}" />`)
  }
  return typesListFix(config.file, [...(config.parsed.options.types ?? []), entry])
}

export function typesListFix(configFile: string, types: string[]): Fix {
  return FIXES.setCompilerOption(configFile, property('types', types))
}
