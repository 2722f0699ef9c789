import fs from 'node:fs'
import { listFolder } from '../project/list-folder.js'
import { readManifest } from '../project/packages.js'
import { SOURCE_FILE } from '../project/paths.js'
import type { Project } from '../project/project.js'

const OUTPUT_FOLDER = /^(?:node_modules|dist|build|out|coverage)$/
/** Most dot folders are caches. These are the ones that people keep set-up code in. */
const SET_UP_FOLDER = /^\.(?:vitest|jest|tests?|types|config|setup)$/
/** A config in one of these is for the project's own tests. */
const TEST_FOLDER = /^(?:tests?|specs?|__tests__)$/
/** A larger file that no config names is a bundle or data. */
const MAX_BYTES = 2 ** 20

/** The project's source files on disk, whether or not a config takes them in. */
export function filesOnDisk({ root, configs }: Project): string[] {
  const outputs = configs.flatMap(({ parsed }) => [parsed.options.outDir, parsed.options.declarationDir])
  const configFolders = configs.map(({ file }) => file.slice(0, file.lastIndexOf('/')))

  const isOwn = (folder: string, name: string): boolean =>
    configFolders.includes(folder) ||
    ((name.startsWith('.') ? SET_UP_FOLDER.test(name) : !OUTPUT_FOLDER.test(name)) &&
      !outputs.includes(folder) &&
      (TEST_FOLDER.test(name) || !isAnotherProject(folder)))

  const filesIn = (folder: string): string[] =>
    listFolder(folder).flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return isOwn(path, entry.name) ? filesIn(path) : []
      return entry.isFile() && SOURCE_FILE.test(path) && fs.statSync(path).size <= MAX_BYTES ? [path] : []
    })
  return filesIn(root).sort()
}

function isAnotherProject(folder: string): boolean {
  const hasConfig = ['tsconfig.json', 'jsconfig.json'].some((name) => fs.existsSync(`${folder}/${name}`))
  return hasConfig || (fs.existsSync(`${folder}/package.json`) && 'name' in readManifest(folder))
}
