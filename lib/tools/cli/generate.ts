import { Keeper } from '../generate/freshness/keeper.js'
import { isOutOfDate, summarise } from '../generate/outcome.js'
import { update } from '../generate/update.js'
import { withCompiler } from '../project/compiler.js'
import { loadProject } from '../project/project.js'
import { CHECK_FAILED } from './exit-codes.js'
import { printError, printWarning } from './output.js'

export interface GenerateFlags {
  check?: boolean
  watch?: boolean
  project?: string
  out?: string
}

export async function generate(flags: GenerateFlags): Promise<void> {
  if (flags.watch) return watch(flags)
  const outcome = await withCompiler(flags, () => update(flags))
  for (const warning of outcome.warnings) printWarning(warning)
  if (isOutOfDate(outcome)) {
    printError(summarise(outcome))
    process.exitCode = CHECK_FAILED
  } else {
    console.log(summarise(outcome))
  }
}

async function watch(flags: GenerateFlags): Promise<void> {
  // With no config to say what to watch, an error here ends the command. Later ones wait for the next edit.
  const { root } = await withCompiler(flags, () => loadProject(flags))
  const reporter = { info: console.log, warn: printWarning, error: printError }
  const keeper = new Keeper(root, () => withCompiler(flags, () => update(flags)), reporter)
  await keeper.update()
  const outcome = keeper.result?.outcome
  if (outcome && outcome.status !== 'written') console.log(summarise(outcome))
  keeper.watch({ persistent: true })
  console.log('Watching for changes. Press Ctrl+C to stop.')
}
