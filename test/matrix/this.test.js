import { describe, expect, test } from 'vitest'
import { openEditor } from '../support/editor.js'
import { hostProject, runOn } from '../support/hosts.js'
import { casesIn, outcomeOf } from '../support/outcomes.js'
import { errorsOf, strictConfig } from '../support/typescript.js'

test.each(['vitest4', 'vitest5', 'jest30'])('on %s, a matcher leaves nothing behind', async (host) => {
  const { code, passed, output } = await outcomeOf(host, casesIn('lifetime'))
  expect({ code, passed }, output).toEqual({ code: 0, passed: host === 'jest30' ? 2 : 3 })
})

const ON_VITEST = `
  const flags: (boolean | undefined)[] = [this.soft, this.poll]
  // @ts-expect-error -- only Jest has it
  this.utils.matcherErrorMessage('', '')`
const ON_VITEST_4 = `${ON_VITEST}
  this.task?.name.toUpperCase()
  const { Snapshots } = await import('vitest')
  return Snapshots.toMatchSnapshot.call(this, value)`
const ON_JEST = `
  this.dontThrow()
  this.utils.printDiffOrStringify(1, value, 'Wanted', 'Given', true).toUpperCase()
  // @ts-expect-error -- a hint is text
  this.utils.matcherErrorMessage(1, '')
  // @ts-expect-error -- only Vitest has it
  this.task`

/** The entry, what `this` has there, and the type of `this` in a plain matcher. */
const HOSTS = [
  ['vitest2.1.0', 'vitest', ON_VITEST, "ReturnType<typeof import('vitest').expect.getState>"],
  ['vitest4', 'vitest', ON_VITEST_4, "import('vitest').MatcherState"],
  ['vitest5', 'vitest', ON_VITEST_4, "import('vitest').MatcherState"],
  ['jest29', 'jest-globals', ON_JEST, "import('expect').MatcherContext"],
  ['jest30', 'jest', ON_JEST, 'jest.MatcherContext'],
  ['rstest', 'rstest', ON_VITEST, "ReturnType<typeof import('@rstest/core').expect.getState>"],
  ['playwright', 'playwright', 'this.timeout.toFixed()', "import('@playwright/test').ExpectMatcherState"],
  ['bun', 'bun', '', "ThisParameterType<import('bun:test').CustomMatcher<unknown, []>>"],
]

describe.each(HOSTS)('this on %s', (host, entry, body, plainState) => {
  const projectFor = () =>
    hostProject(host, {
      'tsconfig.json': strictConfig({ skipLibCheck: true, types: [host === 'bun' ? 'bun' : 'node'] }),
      'use.ts': `import 'matchwright/types/${entry}'
        import { defineMatchers, type MatcherContext } from 'matchwright'
        declare const context: MatcherContext
        void context.matchers./* names */ toBe
        defineMatchers({
          async toUseHost(value: unknown) {
            const plain: ${plainState} = this
            // @ts-expect-error -- misspelled
            this.matchrs
            ${body}
          },
        })`,
    })

  test('has what a plain matcher has', async () => {
    expect(errorsOf(await projectFor().tsc())).toEqual([])
  })

  test('reaches every name that this.matchers is typed with', async () => {
    const project = projectFor()
    const typed = openEditor(project).completions('use.ts', '/* names */')
    expect(typed.length).toBeGreaterThan(30)
    const source = `import { expect, test } from '#host'
      import { extend } from 'matchwright'
      test('reaches', () => {
        let missing
        const toList = { toList(names) { missing = names.filter((name) => !(name in this.matchers)); return true } }
        extend(expect, toList)(${JSON.stringify(typed)}).toList()
        console.log('missing: [' + missing + ']')
      })`
    const { output } = await runOn(host, hostProject(host, { 'reach.test.js': source }))
    const missing = /missing: \[(.*)]/.exec(output)[1].split(',').filter(Boolean)
    // The limits that docs/compatibility.md states.
    const LIMITED = { playwright: /Called|Returned|Snapshot$/, rstest: /Snapshot$/ }
    expect(missing.filter((name) => !LIMITED[host]?.test(name))).toEqual([])
  })
})
