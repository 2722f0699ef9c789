import { COMPANION_NAME, planCompanion } from '../../generator/companion.js'
import { absolute } from '../../project/paths.js'
import { loadProject } from '../../project/project.js'
import type { Examination } from '../examine.js'
import { listOf, type Finding } from '../finding.js'
import { generateCommand } from '../fixes.js'
import { sees } from '../views.js'

/** Whether each companion file is current. One that is missing shows as matchers that nothing declares. */
export function checkCompanion({ generated, views, project, isNamed, declarations }: Examination): Finding[] {
  const inUse = generated.filter(
    (file) => file === absolute(project.root, COMPANION_NAME) || views.some((view) => sees(view, file)),
  )
  return inUse.flatMap((file) => {
    const companion = planCompanion(project, file)
    if (companion.status !== 'stale') return []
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
