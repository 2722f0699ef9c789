// Rstest bundles `@vitest/expect` under Vitest's global keys, so chai/privates.ts applies. Private besides: the
// global RSTEST_API, which is what '@rstest/core' exports, and the running test in the flag 'vitest-test'.
import { chaiHost, isChaiBased } from './chai/chai.js'
import { VITEST_REGISTRY, type ChaiState } from './chai/privates.js'
import { hostGlobal, unsupported } from './common.js'
import type { Host, Scope } from './host.js'

interface Api {
  registerFileCleanup?(cleanup: () => Promise<void>): unknown
}

interface Test {
  fails?: boolean
  context?: { onTestFailed(hook: () => void): void }
}

export const rstest: Host<ChaiState> = {
  ...chaiHost({ title: 'Rstest', key: VITEST_REGISTRY }, scopeOf),
  recognises: (state) => isChaiBased(state) && hostGlobal('RSTEST_API') !== undefined,
}

function scopeOf({ assertion }: ChaiState): Scope {
  const api = hostGlobal<Api>('RSTEST_API')
  if (!api?.registerFileCleanup) throw unsupported('Rstest', 'the missing-await guard', 'registerFileCleanup')
  // Rstest's types are not installed here.
  const test = assertion?.__flags['vitest-test'] as Test | undefined
  let wasCutShort = test?.fails === true
  test?.context?.onTestFailed(() => (wasCutShort = true))
  return {
    file: api,
    wasCutShort: () => wasCutShort,
    atEnd: (audit) =>
      api.registerFileCleanup?.(async () => {
        await audit.settle()
        const [first, ...others] = audit.close()
        if (first && others.length > 0) first.message += `\n\n${others.length} more were not awaited.`
        if (first) throw first
      }),
  }
}
