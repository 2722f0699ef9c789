// The ways in which a package's scripts run the compiler.
import { parse } from 'jsonc-parser'
import { ts } from '../compiler/index.js'
import { type Config, readConfig, readConfigText } from '../project/config.js'
import type { Package } from '../project/package.js'
import { absolute, isFile } from '../project/paths.js'
import { commandsOfScript, runsWord } from '../runner/scripts.js'

export interface TypeCheck {
  configFile: string
  /** The options on the command line, as a config would spell them. */
  flags: Record<string, unknown>
}

const COMPILER = /(?:^|[\\/])(?:tsc|tsgo|tspc|vue-tsc)(?:\.js|\.cmd)?$/
/** Flags with which the compiler checks nothing. */
const OTHER_MODE = /^(?:v|h|version|help|init|clean|showConfig|listFilesOnly|noCheck)$/
/** Flags that are not compiler options, or that only choose what is printed. */
const INCIDENTAL = /^(?:[pbwfd]|project|build|watch\w*|force|dry|verbose|pretty|locale|preserveWatchOutput)$/
const SHORT: Record<string, string> = { t: 'target', m: 'module', i: 'incremental' }
const TAKES_LIST = /^(?:lib|types|typeRoots|rootDirs|moduleSuffixes|customConditions)$/
const TAKES_PATH = /(?:Dirs?|Roots|File|^baseUrl)$/
const TAKES_WORD =
  /^(?:p|project|locale|target|module|moduleResolution|moduleDetection|jsx\w*|newLine|ignoreDeprecations|maxNodeModuleJsDepth|(?:map|source)Root)$/

/** Every run of the compiler on a config in the package's scripts. Those that emit nothing come first. */
export function scriptedChecks(pkg: Package): TypeCheck[] {
  return Object.keys(pkg.scripts)
    .flatMap((script) => commandsOfScript(pkg, script))
    .flatMap(({ words, cwd }) => {
      const at = words.findIndex((word) => COMPILER.test(word))
      return at >= 0 && runsWord(words, at) ? checksOf(words.slice(at + 1), cwd) : []
    })
    .filter(({ configFile }) => isFile(configFile))
    .toSorted((a, b) => Number(b.flags.noEmit === true) - Number(a.flags.noEmit === true))
}

function checksOf(args: string[], cwd: string): TypeCheck[] {
  const given: Record<string, unknown> = {}
  const operands: string[] = []
  const rest = args.filter((arg) => arg !== '--')
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const written = /^--?(\w+)$/.exec(arg)?.[1]
    if (written === undefined) {
      operands.push(arg)
      continue
    }
    const name = SHORT[written] ?? written
    const hasValue = [TAKES_LIST, TAKES_PATH, TAKES_WORD].some((kind) => kind.test(name))
    const value = hasValue || /^(?:true|false|null)$/.test(rest[0] ?? '') ? rest.shift() : undefined
    given[name] = valueOf(name, value ?? 'true', cwd)
  }
  const isBuildMode = 'b' in given || 'build' in given
  // With files on the command line, the compiler reads no config.
  if (Object.keys(given).some((name) => OTHER_MODE.test(name)) || (operands.length > 0 && !isBuildMode))
    return []
  const project = given.project ?? given.p
  const flags = Object.fromEntries(Object.entries(given).filter(([name]) => !INCIDENTAL.test(name)))
  return (operands.length > 0 ? operands : [typeof project === 'string' ? project : '.']).map((target) => ({
    configFile: isFile(absolute(cwd, target))
      ? absolute(cwd, target)
      : absolute(cwd, target, 'tsconfig.json'),
    flags,
  }))
}

function valueOf(name: string, text: string, cwd: string): unknown {
  if (/^(?:true|false|null|\d+)$/.test(text)) return JSON.parse(text)
  const item = (word: string): string => (TAKES_PATH.test(name) ? absolute(cwd, word) : word)
  return TAKES_LIST.test(name) ? text.split(',').map(item) : item(text)
}

/** The config as the compiler sees it under those flags. */
export function configUnder({ configFile, flags }: TypeCheck): Config {
  const config = readConfig(configFile)
  const json: { compilerOptions?: object } = { ...(parse(readConfigText(configFile)) as object) } // readConfig has refused all but an object.
  const text = JSON.stringify({ ...json, compilerOptions: { ...json.compilerOptions, ...flags } })
  const { options, fileNames } = ts.parseConfig(configFile, text)
  return { ...config, parsed: { ...config.parsed, options, fileNames } }
}
