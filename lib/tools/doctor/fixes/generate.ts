import { defaultLocation } from '../../generate/location.js'
import { addMatchwrightCommand, execCommand, shellWord } from '../../project/commands.js'
import { findPackage } from '../../project/packages.js'
import { shown } from '../../project/paths.js'
import { loadProject, type Project } from '../../project/project.js'
import type { Facts } from '../examine.js'
import type { View } from '../views.js'

/** The project that `generate` has to be run on to serve the view. */
export function projectOf({ project }: Facts, view: View | undefined): Project {
  const config = view?.config
  return config && !project.configs.includes(config) ? loadProject({ project: config.file }) : project
}

/** The commands that write the companion of `target`, from where the user stands. */
export function generateCommands(
  { project, pkg, isNamed, generated }: Facts,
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
  const install = findPackage(target.root, 'matchwright') ? [] : [addMatchwrightCommand(pkg)]
  return [...install, execCommand(pkg, command.join(' '))]
}
