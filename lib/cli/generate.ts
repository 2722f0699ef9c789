import { isOutOfDate, summarise } from '../generator/summary.js'
import { update } from '../generator/update.js'
import { CHECK_FAILED } from './exit-codes.js'
import { printError, printWarning } from './output.js'

export interface GenerateFlags {
  check?: boolean
  watch?: boolean
  project?: string
  out?: string
}

export function generate(flags: GenerateFlags): void {
  const outcome = update(flags)
  outcome.warnings.forEach(printWarning)
  if (isOutOfDate(outcome)) {
    printError(summarise(outcome))
    process.exitCode = CHECK_FAILED
  } else console.log(summarise(outcome))
}
