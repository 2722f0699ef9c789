import { type Companion, isReferenced, planCompanion } from '../../../generate/companion.js'
import { COMPANION_NAME } from '../../../generate/location.js'
import { absolute } from '../../../project/paths.js'
import { loadProject } from '../../../project/project.js'
import { type Finding, listOf } from '../../finding.js'
import { includeFix } from '../../fixes/compiler.js'
import { generateCommands, projectOf } from '../../fixes/generate.js'
import type { Examination } from '../../symptoms/index.js'
import { sees, type View } from '../../views.js'

/** Whether each companion file is current. One that is missing shows as matchers that nothing declares. */
export function checkCompanion(examination: Examination): Finding[] {
  const { generated, views, project, declarations } = examination
  return generated.flatMap((file) => {
    const view = views.find((candidate) => sees(candidate, file))
    if (!view && file !== absolute(project.root, COMPANION_NAME)) return []
    const owner = projectOf(examination, view)
    const companion = planCompanion(owner, file)
    if (companion.status !== 'stale') return unreachable(companion, views)
    // It may have been written with --project, or in a package below.
    const others = [
      { cwd: absolute(file, '..') },
      ...views.flatMap(({ config }) => (config ? { project: config.file } : [])),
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
    const changes = [
      ...(added.length > 0 ? [`it lacks ${listOf(added)}`] : []),
      ...(removed.length > 0 ? [`it still has ${listOf(removed)}`] : []),
    ]
    return {
      file,
      cause: `The companion file is stale: ${changes.join(', and ') || 'the matchers have changed since it was written'}.`,
      fix: 'Run:',
      code: generateCommands(examination, owner, file),
      explains: [...companion.names, ...declared],
    }
  })
}

/** With no config, an editor loads only the open file and what that leads to. */
function unreachable(companion: Companion, [view]: View[]): Finding[] {
  const test = view?.expects.findLast(({ uses }) => uses.length > 0)?.node.getSourceFile()
  const isLinked = (): boolean => isReferenced(companion) || (test?.referencedFiles.length ?? 0) > 0
  if (!view || !test || view.config || isLinked()) return []
  const cause = 'With no jsconfig.json, an editor does not load this file by itself.'
  return [{ file: companion.file, cause, ...includeFix(view, companion.file, test.fileName), isNote: true }]
}
