// Shows the compiler and the generator a project with changes that are only in memory.
import type { Changes } from '../changes/changes.js'
import type { Config } from '../project/config.js'
import { includedOf } from '../project/inclusion.js'
import { DECLARATION_FILE } from '../project/paths.js'
import { loadProject, type Project } from '../project/project.js'
import { withUnsaved } from '../project/read-text.js'
import type { Survey } from './reading/survey.js'

export function withDraft<Result>(changes: Changes, work: () => Result): Result {
  const isChanged = (file: string): boolean => changes.made.some((change) => change.file === file)
  return withUnsaved((file) => (isChanged(file) ? { text: changes.read(file) } : undefined), work)
}

/** A config lists its files from the disk, so the lists are corrected here. Call it inside `withDraft`. */
export function projectWith(
  changes: Changes,
  { project, sources }: Survey,
  configFile: string | undefined,
): Project {
  const deleted = changes.made.filter(({ kind }) => kind === 'deleted').map(({ file }) => file)
  // The compiler skips a.js if there is an a.d.ts.
  const unhidden = sources
    .map(({ fileName }) => fileName)
    .filter((file) => deleted.includes(file.replace(/\.([cm]?)jsx?$/, '.d.$1ts')) && !deleted.includes(file))
  const added = [...changes.created().filter((file) => DECLARATION_FILE.test(file)), ...unhidden]
  const corrected = (files: string[], more: string[]): string[] =>
    [...new Set([...files, ...more])].filter((file) => !deleted.includes(file))
  if (configFile === undefined) return { ...project, fileNames: corrected(project.fileNames, added) }

  const loaded = loadProject({ project: configFile })
  const configs = loaded.configs.map((config): Config => {
    const fileNames = corrected(config.parsed.fileNames, includedOf(config, added))
    return { ...config, parsed: { ...config.parsed, fileNames } }
  })
  return { ...loaded, configs, fileNames: [...new Set(configs.flatMap(({ parsed }) => parsed.fileNames))] }
}
