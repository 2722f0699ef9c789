import { type Companion, isReferenced, planCompanion } from '../../../generate/companion.js'
import { COMPANION_NAME } from '../../../generate/location.js'
import { absolute } from '../../../project/paths.js'
import { loadProject } from '../../../project/project.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { includeFix } from '../../fixes/compiler.js'
import { generateCommands, projectOf } from '../../fixes/generate.js'
import { includesFile, type TsProject } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

/** Checks that each companion file is current. A missing one is reported elsewhere, as undeclared matchers. */
export function checkCompanion(input: CheckInput): Finding[] {
  const { generated, tsProjects, project, declarations } = input
  return generated.flatMap((file) => {
    const tsProject = tsProjects.find((candidate) => includesFile(candidate, file))
    if (!tsProject && file !== absolute(project.root, COMPANION_NAME)) return []
    const owner = projectOf(input, tsProject)
    const companion = planCompanion(owner, file)
    if (companion.status !== 'stale') return unreachable(companion, tsProjects)
    // A companion file may have been written with --project, or in a nested package.
    const others = [
      { cwd: absolute(file, '..') },
      ...tsProjects.flatMap(({ config }) => (config ? { project: config.file } : [])),
    ].map(loadProject)
    if (
      others.some(
        (other) => other.configFile !== owner.configFile && planCompanion(other, file).status === 'current',
      )
    )
      return []

    const declared = new Set(
      declarations.filter((declaration) => declaration.file === file).flatMap(({ names }) => names),
    )
    const current = new Set(companion.names)
    const added = companion.names.filter((name) => !declared.has(name))
    const removed = [...declared].filter((name) => !current.has(name))
    return {
      code: 'stale-companion',
      facts: { added, removed },
      file,
      fix: FIXES.run(generateCommands(input, owner, file)),
      explains: [...companion.names, ...declared],
    }
  })
}

/** With no config, an editor loads only the open file and what that leads to. */
function unreachable(companion: Companion, [tsProject]: TsProject[]): Finding[] {
  const test = tsProject?.expects.findLast(({ uses }) => uses.length > 0)?.node.getSourceFile()
  const isLinked = (): boolean => isReferenced(companion) || (test?.referencedFiles.length ?? 0) > 0
  if (!tsProject || !test || tsProject.config || isLinked()) return []
  const fix = includeFix(tsProject, companion.file, test.fileName)
  return [{ code: 'unreachable-companion', facts: undefined, file: companion.file, fix, isNote: true }]
}
