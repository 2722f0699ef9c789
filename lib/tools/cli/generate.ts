import { Keeper } from '../generate/freshness/keeper.js'
import { isOutOfDate, summarise } from '../generate/outcome.js'
import { type StandaloneRequest, updateStandalone } from '../generate/standalone/update.js'
import { update } from '../generate/update.js'
import { withCompiler } from '../project/compiler.js'
import { counted } from '../project/counted.js'
import { shown } from '../project/paths.js'
import { loadProject } from '../project/project.js'
import { CHECK_FAILED } from './exit-codes.js'
import { printError, printWarning } from './output.js'

export interface GenerateFlags {
  check?: boolean
  watch?: boolean
  project?: string
  out?: string
  standalone?: string
}

export async function generate(flags: GenerateFlags): Promise<void> {
  if (flags.watch) return watch(flags)
  if (flags.standalone !== undefined) return standalone({ ...flags, standalone: flags.standalone })
  const outcome = await withCompiler(flags, () => update(flags))
  for (const warning of outcome.warnings) printWarning(warning)
  if (isOutOfDate(outcome)) {
    printError(summarise(outcome))
    process.exitCode = CHECK_FAILED
  } else {
    console.log(summarise(outcome))
  }
}

async function standalone(request: StandaloneRequest): Promise<void> {
  const { entries, changes, warnings, nextStep } = await withCompiler(request, () =>
    updateStandalone(request),
  )
  for (const warning of warnings) printWarning(warning)
  if (request.check && changes.length > 0) {
    const lines = changes.map(({ file, status }) => `${shown(file)} is ${status}.`)
    printError(`${lines.join('\n')}\nRun \`matchwright generate --standalone ${request.standalone}\`.`)
    process.exitCode = CHECK_FAILED
    return
  }
  for (const { file, names } of entries) {
    const contents = `(${counted(names.length, 'matcher')})`
    console.log(
      changes.length > 0 ? `Wrote ${shown(file)} ${contents}.` : `${shown(file)} is up to date ${contents}.`,
    )
  }
  for (const { file, text } of changes) if (text === undefined) console.log(`Deleted ${shown(file)}.`)
  if (nextStep) console.log(nextStep)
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
