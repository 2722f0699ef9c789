import { bun } from './bun.js'
import type { Host, State } from './host.js'
import { jest } from './jest/jest.js'
import { playwright } from './playwright.js'
import { rstest } from './rstest.js'
import { storybook } from './storybook.js'
import { unknown } from './unknown.js'
import { vitest } from './vitest/vitest.js'

/** A host that builds on another's `expect` comes before it. */
export const HOSTS: readonly Host[] = [storybook, rstest, vitest, playwright, jest, bun]

export function hostOf(state: Partial<State>): Host {
  for (const host of HOSTS) if (host.recognises(state)) return host
  return unknown
}
