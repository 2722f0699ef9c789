import { type Declaration, matchersOfIn, namesOf } from '../../analysis/index.js'
import { defaultLocation } from '../../generate/location.js'
import { addMatchwrightCommand, execCommand, shellWord } from '../../project/commands.js'
import type { Package } from '../../project/package.js'
import { findPackage } from '../../project/packages.js'
import { shown } from '../../project/paths.js'
import { loadProject, type Project } from '../../project/project.js'
import type { Inventory } from '../inventory.js'
import type { TsProject } from '../ts-projects.js'
import { type Fix, FIXES } from '../wording/fixes.js'

/** The project that `generate` must be run on to type the files of `tsProject`. */
export function projectOf({ project }: Inventory, tsProject: TsProject | undefined): Project {
  const config = tsProject?.config
  return config && !project.configs.includes(config) ? loadProject({ project: config.file }) : project
}

/** The commands that write the companion file of `target`, when run from the user's working directory. */
export function generateCommands(
  { project, pkg, isNamed, generated }: Inventory,
  target: Project,
  file?: string,
): string[] {
  const listed = generated.filter((name) => target.fileNames.includes(name))
  const isDefault = !file || file === defaultLocation(target, { generated: listed, expectUsers: [] })
  const command = [
    'matchwright generate',
    ...((isNamed || target !== project) && target.configFile
      ? [`--project ${shellWord(shown(target.configFile))}`]
      : []),
    ...(isDefault ? [] : [`--out ${shellWord(shown(file))}`]),
  ]
  return withInstall(pkg, target.root, command.join(' '))
}

function withInstall(pkg: Package, root: string, command: string): string[] {
  return [
    ...(findPackage(root, 'matchwright') ? [] : [addMatchwrightCommand(pkg)]),
    execCommand(pkg, command),
  ]
}

/**
 * Also offers `migrate` if it could remove the declaration, which it can when the members are the project's own
 * matchers.
 */
export function orMigrate(
  { registrations, local, pkg }: Inventory,
  { node, names }: Declaration,
  fix: Fix,
): Fix {
  const own = namesOf(registrations.flatMap(({ matchers }) => matchers.filter(({ file }) => local.has(file))))
  const isByHand = matchersOfIn(node).length === 0 && names.some((name) => own.includes(name))
  return isByHand ? FIXES.orMigrate(execCommand(pkg, 'matchwright migrate'), fix) : fix
}
