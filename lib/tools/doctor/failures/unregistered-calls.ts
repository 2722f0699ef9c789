// Finds the calls that run where their matcher is not registered.
import { builtInsOf, type Expect, familyOf, ImportGraph, namesOf, type Use } from '../../analysis/index.js'
import { groupBy } from '../finding.js'
import type { Inventory } from '../inventory.js'
import { isSeenToLoad, readsTestPath } from '../probes.js'
import { allLoadedBy, type Suite } from '../suites.js'
import { REASONS } from '../wording/unchecked.js'
import { isOn, type Status, statusOf } from './registration-status.js'

export interface UnregisteredCall extends Use {
  expect: Expect
  suite: Suite
}

/** A matcher that may or may not be registered. */
interface Undecided {
  name: string
  /** A clause that says why it is undecided. */
  reason: string
  /** Whether it depends on the setup files, so that `--probe` would tell. */
  canProbe: boolean
}

export interface UnregisteredCalls {
  unregistered: UnregisteredCall[]
  undecided: Undecided[]
}

export function findUnregisteredCalls(inventory: Inventory): UnregisteredCalls {
  const result: UnregisteredCalls = { unregistered: [], undecided: [] }
  const registered = new Set(namesOf(inventory.registrations.flatMap(({ matchers }) => matchers)))
  const calls = inventory.expects
    .flatMap((expect) => expect.uses.map((use) => ({ ...use, expect })))
    .filter(({ name, isExcused }) => !isExcused || registered.has(name))

  for (const suite of inventory.suites) {
    const builtIns = builtInsOf(inventory.program, suite.runner)
    // The pack's entries give some built-ins an asymmetric form, which only the probe can see.
    const isCustom = ({ name, subject, member }: Use): boolean =>
      !builtIns.has(name) || (!subject && member !== undefined && isSeenToLoad(suite))
    const own = calls.filter((call) => isCustom(call) && isRunnersOwn(call.expect, suite))
    const byName = groupBy(own, (call) => call.name)
    const tests = new Set(suite.testFiles)
    for (const name of new Set([...byName.keys(), ...namesInSetUp(inventory, suite)])) {
      const inSetUp = statusOf(inventory, suite.runner, suite.setUp, name)
      if (inSetUp.isSure && suite.probes.length === 0) continue
      const canProbe = inSetUp.reason !== undefined && !inventory.isProbed && !suite.isBrowser
      if (!byName.has(name) && inSetUp.reason && suite.probes.length === 0) {
        result.undecided.push({ name, reason: inSetUp.reason, canProbe })
      }
      for (const [file, group] of groupBy(byName.get(name) ?? [], ({ expect }) => expect.file)) {
        const isHelper = !inventory.testFiles.has(file) && allLoadedBy(suite).files.has(file)
        if (!tests.has(file) && !isHelper) continue
        for (const call of group.map((each) => ({ ...each, suite }))) {
          const { isSure, reason = ifBuiltInsAreUnknown(call, builtIns) } = statusAt(
            inventory,
            call,
            inSetUp,
            isHelper,
          )
          if (isSure) continue
          if (reason) result.undecided.push({ name, reason, canProbe })
          else result.unregistered.push(call)
          break
        }
      }
    }
  }
  return { ...result, undecided: [...result.undecided, ...outsideSuites(inventory)] }
}

function namesInSetUp({ registrations }: Inventory, { runner, setUp }: Suite): string[] {
  const own = registrations.filter((each) => setUp.files.has(each.file) && isOn(runner, each))
  return namesOf(own.flatMap(({ matchers }) => matchers))
}

function statusAt(inventory: Inventory, call: UnregisteredCall, inSetUp: Status, isHelper: boolean): Status {
  const { suite, name, subject, expect } = call
  const { runner, graph, testFiles } = suite

  const probes = suite.probes.filter((probe) => isHelper || probe.testFiles.includes(expect.file))
  // A failing set-up is reported separately, and no call is ever reached.
  if (probes.some(({ seen }) => !seen)) return { isSure: true }
  const isProbed = probes.length > 0 && !(inSetUp.reason && readsTestPath(suite))
  const has = probes.map(({ seen }) => (subject ? seen?.direct : seen?.asymmetric)?.includes(name))
  if (isProbed ? has.every(Boolean) : inSetUp.isSure) return { isSure: true }

  // The probe has covered the setup files, so only what a test registers for itself is left to read.
  const setupFiles = isProbed ? [] : suite.setupFiles
  const statusWith = (...files: string[]): Status =>
    statusOf(inventory, runner, graph.loadedBy([...setupFiles, ...files]), name, call.call)
  const own = statusWith(expect.file)
  if (own.isSure || !isHelper) return own

  // A helper's call may be reached from any of the tests that import it.
  const statuses = testFiles
    .filter((test) => graph.loadedBy([test]).files.has(expect.file))
    .map((test) => statusWith(test))
  if (statuses.length > 0 && statuses.every(({ isSure }) => isSure)) return { isSure: true }
  const { isSure, reason } = statusWith(...testFiles)
  return {
    isSure: false,
    reason: isSure || has.some(Boolean) ? REASONS.someImporters(expect.file) : (own.reason ?? reason),
  }
}

/** Storybook's `expect` in a Vitest test has matchers of its own. @types/jest may be typing Vitest's global. */
function isRunnersOwn({ host, isGlobal }: Expect, { runner }: Suite): boolean {
  return !host || isGlobal || familyOf(host) === runner
}

function ifBuiltInsAreUnknown(
  { expect, suite }: UnregisteredCall,
  builtIns: ReadonlySet<string>,
): string | undefined {
  const areUnknown = !expect.host && suite.probes.length === 0 && (suite.isBrowser || builtIns.size === 0)
  return areUnknown ? REASONS.unknownBuiltIns() : undefined
}

/** When a test's runner was not asked, only the registrations that the test imports are certain. */
function outsideSuites(inventory: Inventory): Undecided[] {
  const { expects, testFiles, runnerOf, program } = inventory
  const graph = new ImportGraph(program.getCompilerOptions())
  return expects.flatMap(({ file, host, uses }) => {
    if (!host || uses.length === 0 || !testFiles.has(file) || runnerOf.has(file)) return []
    // A type test is never run.
    if (/\.(?:test|spec)-d\./.test(file)) return []
    const loaded = graph.loadedBy([file])
    return uses
      .filter(({ name }) => !builtInsOf(program, familyOf(host)).has(name))
      .filter(({ name, call }) => !statusOf(inventory, familyOf(host), loaded, name, call).isSure)
      .map(({ name }) => ({ name, reason: REASONS.otherRunner(file), canProbe: false }))
  })
}
