import { COMPANION_NAME, isReferenced, planCompanion, type Companion } from '../../generate/companion.js'
import { absolute } from '../../project/paths.js'
import { loadProject } from '../../project/project.js'
import type { Examination } from '../examine.js'
import { listOf, type Finding } from '../finding.js'
import { generateCommand, includeFix } from '../fixes.js'
import { sees, type View } from '../views.js'

/** Whether each companion file is current. One that is missing shows as matchers that nothing declares. */
export function checkCompanion({ generated, views, project, isNamed, declarations }: Examination): Finding[] {
  const inUse = generated.filter(
    (file) => file === absolute(project.root, COMPANION_NAME) || views.some((view) => sees(view, file)),
  )
  return inUse.flatMap((file) => {
    const companion = planCompanion(project, file)
    if (companion.status !== 'stale') return unreachable(companion, views)
    // It may have been written with --project, for the config that holds the tests.
    const others = views.flatMap(({ config }) =>
      config && config.file !== project.configFile ? config.file : [],
    )
    if (others.some((config) => planCompanion(loadProject({ project: config }), file).status === 'current'))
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
      code: [generateCommand(project, isNamed, file)],
      explains: [...companion.names, ...declared],
    }
  })
}

/** With no config, an editor loads only the open file and what that leads to. */
function unreachable(companion: Companion, [view]: View[]): Finding[] {
  const test = view?.expects[0]?.node.getSourceFile()
  const isLinked = (): boolean => isReferenced(companion) || (test?.referencedFiles.length ?? 0) > 0
  if (!view || !test || view.config || isLinked()) return []
  const cause = 'With no jsconfig.json, an editor does not load this file by itself.'
  return [{ file: companion.file, cause, ...includeFix(view, companion.file, test.fileName), isNote: true }]
}
