// Fixes that show the compiler more.
import { changesToInclude } from '../../project/inclusion.js'
import { absolute, relative, shown } from '../../project/paths.js'
import type { Project } from '../../project/project.js'
import type { Fix } from '../finding.js'
import { loadsAllTypes, type View } from '../views.js'

export function property(key: string, values: readonly string[]): string {
  return `"${key}": [${[...new Set(values)].map((value) => JSON.stringify(value)).join(', ')}]`
}

export function lineAtTop(file: string, line: string): Fix {
  return { fix: `Add this line at the top of ${shown(file)}:`, code: [line] }
}

/** `anchor` is a file that the compiler does see. */
export function includeFix({ config }: View, file: string, anchor: string): Fix {
  if (!config) return lineAtTop(anchor, `/// <reference path="${relative(absolute(anchor, '..'), file)}" />`)
  const lines = changesToInclude(config, [file]).map(({ key, current, added }) =>
    property(key, [...current, ...added]),
  )
  return { fix: `Set this in ${shown(config.file)}:`, code: lines.join(',\n').split('\n') }
}

/** Has the compiler load a package's types. */
export function typesFix(project: Project, { config }: View, entry: string, anchor: string): Fix {
  // A new list would turn off the @types packages that load by default.
  if (!config || loadsAllTypes(project, config.parsed.options)) {
    return lineAtTop(anchor, `/// <reference types="${entry}" />`)
  }
  return typesListFix(config.file, [...(config.parsed.options.types ?? []), entry])
}

export function typesListFix(configFile: string, types: string[]): Fix {
  return {
    fix: `Set this under "compilerOptions" in ${shown(configFile)}:`,
    code: [property('types', types)],
  }
}
