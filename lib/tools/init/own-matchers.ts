// Whether a project has matchers from before Matchwright, which `migrate` can give their types.
import { definitionOf, findRegistrations, MAY_DECLARE } from '../analysis/index.js'
import { execCommand } from '../project/commands.js'
import type { Package } from '../project/package.js'
import { isInPackage } from '../project/paths.js'
import { createProgram } from '../project/program.js'
import { readText } from '../project/read-text.js'
import type { Sources } from './situation.js'

const MOST_NAMED = 3

/** A note that points to `migrate`, if there are any. */
export function noteOnOwnMatchers(pkg: Package, found: Sources, setupFiles: string[] = []): string[] {
  const { project, config, sources, tests } = found
  const rootNames = [...new Set([...setupFiles, ...sources, ...tests])].filter(
    (file) => !isInPackage(file) && /expect\w*\s*\.extend\b/i.test(readText(file) ?? ''),
  )
  if (rootNames.length === 0 || isMigrated(found)) return []
  const options = { ...(config?.parsed.options ?? project.options), allowJs: true }
  const program = createProgram(project, { rootNames, options })
  const checker = program.getTypeChecker()
  const own = findRegistrations(program)
    .flatMap(({ matchers }) => matchers)
    .filter((matcher) =>
      definitionOf(checker, matcher).trail.every((node) => {
        const { fileName, text } = node.getSourceFile()
        return !isInPackage(fileName) && !/['"]matchwright['"]/.test(text)
      }),
    )
  const names = [...new Set(own.map(({ name }) => name))]
  if (names.length === 0) return []
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : ''
  return [
    `This project already has matchers of its own: ${names.slice(0, MOST_NAMED).join(', ')}${more}. \`${execCommand(pkg, 'matchwright migrate')}\` types them from their definitions, and deletes their hand-written declarations.`,
  ]
}

/** Whether Matchwright already types the project's matchers, and no hand-written declaration is left. */
function isMigrated({ project, config }: Sources): boolean {
  const files = [...new Set([...project.fileNames, ...(config?.parsed.fileNames ?? [])])]
  const declaring = files.flatMap((file) => {
    const text = readText(file) ?? ''
    const isOurs = file.endsWith('/matchwright-env.d.ts') || /\bMatchersOf\b/.test(text)
    return isOurs || MAY_DECLARE.test(text) ? [isOurs] : []
  })
  return declaring.length > 0 && declaring.every(Boolean)
}
