// Every private name of Vitest that Matchwright relies on, besides those in chai/privates.ts.
import type { ChaiState } from '../chai/privates.js'
import { hostGlobal } from '../common.js'
import type { Attempt } from '../host.js'

/** A test, a suite or a file, as in Vitest's runner API. Private: that a file's `duration` is set at its very end. */
export interface Task {
  type: string
  mode: string
  fails?: boolean
  concurrent?: boolean
  suite?: Task
  file?: Task
  tasks?: Task[]
  result?: { state: string; duration?: number; retryCount?: number; errors?: unknown[] }
}

interface Worker {
  current?: Task
  config?: { sequence?: { hooks?: string } }
}

type SnapshotMatcher = (this: ChaiState, received: unknown, ...args: unknown[]) => ReturnType<Attempt>

/** What 'vitest' exports. These members are public, and only the way to them is not. */
interface Exports {
  expect?: object
  chai?: { expect: object }
  /** 4.1 and later */
  TestRunner?: { getSuiteHooks?(suite: Task): { afterAll: (() => unknown)[] } | undefined }
  /** 4.1.3 and later */
  Snapshots?: Record<string, SnapshotMatcher | undefined>
}

/** `vi.defineHelper` wraps a function in one of this name, and Vitest drops every frame up to it from a stack. */
export function isHelper(definition: object): boolean {
  return 'name' in definition && definition.name === '__VITEST_HELPER__'
}

export function worker(): Worker | undefined {
  return hostGlobal('__vitest_worker__')
}

export function vitestExports(): Exports | undefined {
  return hostGlobal('__vitest_index__')
}
