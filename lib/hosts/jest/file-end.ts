import { hostGlobal, unsupported } from '../common.js'
import type { Audit, Scope } from '../host.js'
import { processScope } from '../process-end.js'
import { circus, eventHandlers, type Block, type EventHandler, type JestState } from './privates.js'

export function jestScope(state: JestState): Scope | undefined {
  const runner = circus()
  if (!runner && !state.snapshotState) return processScope()
  if (!runner && hostGlobal('jasmine')) return undefined
  if (!runner?.unhandledErrors) throw unsupported('Jest', 'the missing-await guard', 'jest-circus state')
  const owner = state.currentTestIdentity ? state.currentTestIdentity() : runner.currentlyRunningTest
  const errors = runner.unhandledErrors
  return {
    file: runner,
    wasCutShort: () => wasCutShort(owner ?? runner.rootDescribeBlock),
    atEnd(audit) {
      const handlers = eventHandlers()
      if (handlers) handlers.push(onRunFinish(audit, errors))
      else whenCollected(audit, errors)
    },
  }
}

function wasCutShort({ children, errors = [], failing, invocations = 0, status }: Block): boolean {
  if (children) return children.some(wasCutShort)
  return errors.length > 0 || failing === true || invocations > 1 || status === 'skip'
}

function onRunFinish(audit: Audit, errors: unknown[]): EventHandler {
  // Jest has stopped collecting these by the time that the audit waits.
  let unhandled: unknown[] | undefined
  return async ({ name, error }) => {
    if (name === 'error') unhandled?.push(error)
    if (name !== 'run_finish') return
    unhandled = []
    await audit.settle()
    errors.push(...audit.close(unhandled))
  }
}

/** Jest 29 takes no hook once its tests are running, so it cannot be made to wait. */
function whenCollected(audit: Audit, errors: unknown[]): void {
  const map = errors.map.bind(errors)
  Reflect.defineProperty(errors, 'map', {
    configurable: true,
    value(convert: (error: unknown) => unknown) {
      errors.push(...audit.close())
      return map(convert)
    },
  })
}
