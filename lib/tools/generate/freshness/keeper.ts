// Keeps a companion file current over many changes, for `generate --watch` and for the plugin.
import { inspect } from 'node:util'
import { UserError } from '../../project/user-error.js'
import { isOutOfDate, type Outcome, type Sources, summarise } from '../outcome.js'
import { refresh, type Result } from './refresh.js'
import { watch } from './watch.js'

export interface Reporter {
  info: (message: string) => void
  warn: (message: string) => void
  error: (message: string) => void
}

export class Keeper {
  private queue: Promise<unknown> = Promise.resolve()
  private lastProblems = ''
  private hasFailed = false

  constructor(
    private readonly folder: string,
    private readonly run: () => Outcome | Promise<Outcome>,
    private readonly reporter: Reporter,
    public result?: Result,
  ) {}

  /** Runs the generator if anything that matters has changed. Resolves to whether the file is in order. */
  update(): Promise<boolean> {
    const next = this.queue.then(() => this.updateNow())
    this.queue = next
    return next
  }

  /** Returns the function that stops it. */
  watch({ persistent }: { persistent: boolean }): () => void {
    return watch({
      getSources: () => this.sources(),
      onChange: async () => void (await this.update()),
      onWarning: this.reporter.warn,
      persistent,
    })
  }

  private sources(): Sources {
    return this.result?.outcome.sources ?? { inputs: [], files: [], folders: [this.folder], excluded: [] }
  }

  private async updateNow(): Promise<boolean> {
    try {
      this.result = await refresh(this.result, this.run)
    } catch (error) {
      // The watch goes on even after a bug of ours: the next edit may well avoid it.
      const message = error instanceof UserError ? error.message : inspect(error)
      this.reportProblems([], message)
      this.hasFailed = true
      return false
    }
    const { outcome } = this.result
    const isInOrder = !isOutOfDate(outcome)
    this.reportProblems(outcome.warnings, isInOrder ? undefined : summarise(outcome))
    if (isInOrder && (outcome.status === 'written' || this.hasFailed)) this.reporter.info(summarise(outcome))
    this.hasFailed = !isInOrder
    return isInOrder
  }

  /** Says the same thing only once in a row. */
  private reportProblems(warnings: string[], error: string | undefined): void {
    const problems = JSON.stringify([warnings, error])
    if (problems === this.lastProblems) return
    this.lastProblems = problems
    for (const warning of warnings) this.reporter.warn(warning)
    if (error) this.reporter.error(error)
  }
}
