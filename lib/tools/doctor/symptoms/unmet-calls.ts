// Finds the calls that run where their matcher is not registered.
import { builtInsOf, type Expect, familyOf, ImportGraph, namesOf, type Use } from '../../analysis/index.js'
import { shown } from '../../project/paths.js'
import type { Facts } from '../examine.js'
import { groupBy } from '../finding.js'
import { allLoadedBy, type Suite } from '../suites.js'
import { type Provision, provisionOf } from './provision.js'

export interface UnmetCall extends Use {
  expect: Expect
  suite: Suite
}

interface Doubt {
  name: string
  /** A clause. */
  reason: string
}

export interface UnmetCalls {
  unmet: UnmetCall[]
  /** The matchers of which only running the tests would tell. */
  doubts: Doubt[]
}

export function findUnmetCalls(facts: Facts): UnmetCalls {
  const result: UnmetCalls = { unmet: [], doubts: [] }
  const registered = new Set(namesOf(facts.registrations.flatMap(({ matchers }) => matchers)))
  const calls = facts.expects
    .flatMap((expect) => expect.uses.map((use) => ({ ...use, expect })))
    .filter(({ name, isExcused }) => !isExcused || registered.has(name))

  for (const suite of facts.suites) {
    const builtIns = builtInsOf(facts.program, suite.runner)
    const tests = new Set(suite.testFiles)
    const own = calls.filter(({ name, expect }) => !builtIns.has(name) && isRunnersOwn(expect, suite))
    for (const [name, group] of groupBy(own, (call) => call.name)) {
      if (provisionOf(facts, suite.runner, suite.setUp, name).isCertain) continue
      for (const [file, [call]] of groupBy(group, ({ expect }) => expect.file)) {
        // A helper's call may be reached from any of the tests that import it.
        const isHelper = !facts.testFiles.has(file) && allLoadedBy(suite).files.has(file)
        if (!tests.has(file) && !isHelper) continue
        const loaded = isHelper ? allLoadedBy(suite) : suite.graph.loadedBy([...suite.setupFiles, file])
        const { isCertain, doubt = doubtOfBuiltIns(call.expect, suite, builtIns) } = provisionOf(
          facts,
          suite.runner,
          loaded,
          name,
        )
        if (isCertain) continue
        if (doubt) result.doubts.push({ name, reason: doubt })
        else result.unmet.push({ ...call, suite })
      }
    }
  }
  return { ...result, doubts: [...result.doubts, ...doubtsOutsideSuites(facts)] }
}

/** Storybook's `expect` in a Vitest test has matchers of its own. @types/jest may be typing Vitest's global. */
function isRunnersOwn({ host, isGlobal }: Expect, { runner }: Suite): boolean {
  return !host || isGlobal || familyOf(host) === runner
}

function doubtOfBuiltIns(
  { host }: Expect,
  { isBrowser }: Suite,
  builtIns: ReadonlySet<string>,
): Provision['doubt'] {
  return !host && (isBrowser || builtIns.size === 0)
    ? 'nothing declares which matchers are built in'
    : undefined
}

/** A test of a runner that was not asked has, for certain, only what it imports. */
function doubtsOutsideSuites(facts: Facts): Doubt[] {
  const { expects, testFiles, runnerOf, program } = facts
  const graph = new ImportGraph(program.getCompilerOptions())
  return expects.flatMap(({ file, host, uses }) => {
    if (!host || uses.length === 0 || !testFiles.has(file) || runnerOf.has(file)) return []
    // A type test is never run.
    if (/\.(?:test|spec)-d\./.test(file)) return []
    const loaded = graph.loadedBy([file])
    const reason = `no Vitest or Jest command in package.json runs ${shown(file)}, and doctor can ask no other runner`
    return uses
      .filter(({ name }) => !provisionOf(facts, familyOf(host), loaded, name).isCertain)
      .map(({ name }) => ({ name, reason }))
  })
}
