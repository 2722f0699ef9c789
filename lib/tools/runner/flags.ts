import type { Runner } from '../project/runner.js'

/** Flags that choose how a run is watched, reported or cut short, and not what its tests load. */
const INCIDENTAL: Record<Runner, { switches: RegExp; withValue: RegExp }> = {
  vitest: {
    switches:
      /^(?:-[wu]|--(?:no-)?(?:run|watch|ui|open|update|coverage|silent|color|standalone|passWithNoTests|logHeapUsage|allowOnly|hideSkippedTests|clearScreen|file-?[pP]arallelism|cache))$/,
    withValue:
      /^(?:-t|--(?:reporters?|outputFile(?:\..*)?|coverage\..*|api(?:\..*)?|changed|shard|bail|retry|testNamePattern|test-?[tT]imeout|m(?:ax|in)-?[wW]orkers))$/,
  },
  jest: {
    switches:
      /^(?:-[bfiou]|--(?:no-)?(?:watch|watchAll|watchman|coverage|collectCoverage|ci|silent|verbose|colors?|json|cache|runInBand|onlyChanged|onlyFailures|lastCommit|changedFilesWithAncestor|findRelatedTests|updateSnapshot|passWithNoTests|forceExit|detectOpenHandles|logHeapUsage|notify|bail))$/,
    withValue:
      /^(?:-[tw]|--(?:reporters|outputFile|coverage[A-Z]\w+|collectCoverageFrom|changedSince|shard|testNamePattern|testTimeout|testResultsProcessor|maxWorkers|max-workers))$/,
  },
}

const RUNS_NO_TESTS =
  /^(?:-[hv]|--(?:help|version|init|clearCache|showConfig|listTests|merge-?[rR]eports|inspect(?:-brk|Brk)?)(?:=.*)?)$/

/** Whether the command runs the suite in the ordinary way: a debugging one waits for its debugger. */
export function runsTests(runner: Runner, args: string[]): boolean {
  const isOtherCommand = runner === 'vitest' && ['bench', 'init', 'list'].includes(args[0] ?? '')
  return !isOtherCommand && !args.some((arg) => RUNS_NO_TESTS.test(arg))
}

/** What is left of `args` once `test`, `test:watch` and `test:coverage` are told apart no more. */
export function essentialArgs(runner: Runner, args: string[]): string[] {
  const { switches, withValue } = INCIDENTAL[runner]
  const isCommand = runner === 'vitest' && ['run', 'watch', 'dev', 'related'].includes(args[0] ?? '')
  return args.filter((arg, index) => {
    if (arg === '--' || (isCommand && index === 0)) return false
    const previous = args[index - 1] ?? ''
    if (arg.startsWith('-')) return ![switches, withValue].some((flag) => flag.test(arg.replace(/=.*/s, '')))
    return !withValue.test(previous) && !(switches.test(previous) && /^(?:true|false|\d+)$/.test(arg))
  })
}

/** The words that follow a flag, up to the next one. */
export function valuesOfFlag(args: string[], ...names: string[]): string[] {
  let isOurs = false
  return args.flatMap((arg) => {
    if (!arg.startsWith('-')) return isOurs ? [arg] : []
    const [name = '', ...value] = arg.split('=')
    isOurs = names.includes(name)
    return isOurs && value.length > 0 ? [value.join('=')] : []
  })
}

export function isFileGlob(args: string[], index: number): boolean {
  return /^[^-].*\*|^\*/.test(args[index] ?? '') && !args[index - 1]?.startsWith('-')
}
