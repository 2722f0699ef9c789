// Finds the configs of a package's production build, which must not gain any file that init writes.
import { type Config, readConfig } from '../project/config.js'
import { findFiles } from '../project/find-files.js'
import type { Package } from '../project/package.js'
import { absolute, isFile } from '../project/paths.js'
import { commandsIn } from '../project/shell.js'
import { valuesOfFlag } from '../runner/flags.js'
import { isNamedForTests } from '../runner/test-configs.js'

const NAMED_FOR_BUILD =
  /\/tsconfig[.-](?:[\w.-]+[.-])?(?:build|lib|prod|dist|cjs|esm|types)(?:[.-][\w.-]+)?\.json$/

/** The configs, among `known` and the package's others, that a script emits with or that are named as build configs. */
export function findBuilds(pkg: Package, known: Config[]): Config[] {
  const named = findFiles(pkg.root, ['tsconfig*.json']).filter((file) => NAMED_FOR_BUILD.test(file))
  const scripted = Object.values(pkg.scripts)
    .flatMap(commandsIn)
    .flatMap((words) => builtBy(words, pkg.root))
  // If nothing says how the package is built, any config with an output folder may be the build.
  const isUnsaid = named.length === 0 && scripted.length === 0 && pkg.scripts.build === undefined
  const likely = isUnsaid ? known.filter(({ parsed }) => parsed.options.outDir).map(({ file }) => file) : []

  const files = new Set([...named, ...scripted, ...likely].filter((file) => isFile(file)))
  const configs: Config[] = []
  for (const file of files) {
    const config = known.find((candidate) => candidate.file === file) ?? readConfig(file)
    if (!config.parsed.options.noEmit && !isNamedForTests(file) && config.parsed.fileNames.length > 0)
      configs.push(config)
    const parts = known.filter((part) => config.parsed.references.includes(part.file))
    for (const part of parts) files.add(part.file)
  }
  return configs
}

function builtBy(words: string[], root: string): string[] {
  if (words.join(' ').startsWith('nest build')) {
    return [isFile(`${root}/tsconfig.build.json`) ? `${root}/tsconfig.build.json` : `${root}/tsconfig.json`]
  }
  if (!words.some((word) => /^(?:tsc|tsgo|tspc|vue-tsc)$/.test(word)) || words.includes('--noEmit')) return []
  const targets = valuesOfFlag(words, '-p', '--project', '-b', '--build')
  return (targets.length > 0 ? targets : ['.']).map((target) =>
    target.endsWith('.json') ? absolute(root, target) : absolute(root, target, 'tsconfig.json'),
  )
}
