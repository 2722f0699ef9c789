import { type Config, readConfig } from './config.js'
import { findFiles } from './find-files.js'
import type { Project } from './project.js'
import { UserError } from './user-error.js'

/** The configs beside the project's own, such as tsconfig.build.json, but for those that it extends and broken ones. */
export function otherConfigs({ root, configs }: Project): Config[] {
  return findFiles(root, ['tsconfig*.json'])
    .filter(
      (file) => !configs.some((config) => config.file === file || config.parsed.extended.includes(file)),
    )
    .flatMap((file) => {
      try {
        return [readConfig(file)]
      } catch (error) {
        if (error instanceof UserError) return []
        throw error
      }
    })
}
