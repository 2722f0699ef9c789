// Every private name of Jest, and of its `expect` package, that Matchwright relies on.
import type { Tester } from '../../types/host-state.js'
import { hostGlobal } from '../common.js'
import type { HostMatcher, Progress, State } from '../host.js'

export interface JestState extends State {
  dontThrow?: () => void
  error?: Error
  snapshotState?: object
  /** Jest 30 */
  currentTestIdentity?: () => Block | undefined
}

interface Registry {
  matchers?: Record<string, HostMatcher | undefined>
  state?: Progress
  /** 29.4 and later */
  customEqualityTesters?: Tester[]
}

/** A test or a describe block of jest-circus. */
export interface Block {
  children?: Block[]
  errors?: unknown[]
  failing?: boolean
  invocations?: number
  status?: string | null
}

/** What jest-circus hands to its event handlers. Private in 29: that it maps `unhandledErrors` once, at the end. */
export interface Circus {
  currentlyRunningTest?: Block | null
  rootDescribeBlock: Block
  unhandledErrors?: unknown[]
}

export type EventHandler = (event: { name: string; error?: unknown }) => unknown

export function registry(): Registry | undefined {
  return hostGlobal(Symbol.for('$$jest-matchers-object'))
}

export function isBuiltIn(matcher: HostMatcher): boolean {
  return Object.getOwnPropertySymbols(matcher).some(
    (symbol) => symbol.description === '$$jest-internal-matcher' && Reflect.get(matcher, symbol) === true,
  )
}

/** It is on the global object, under a symbol that is not in the registry. */
export function circus(): Circus | undefined {
  return Object.getOwnPropertySymbols(globalThis)
    .filter((symbol) => symbol.description === 'JEST_STATE_SYMBOL')
    .map((symbol) => hostGlobal<Circus>(symbol))[0]
}

/** The list that jest-circus's public `addEventHandler` adds to. Jest 29 keeps it out of reach. */
export function eventHandlers(): EventHandler[] | undefined {
  return hostGlobal(Symbol.for('EVENT_HANDLERS'))
}
