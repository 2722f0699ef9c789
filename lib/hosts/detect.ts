import { bun } from './bun.js'
import type { Host, State } from './host.js'
import { jest } from './jest/jest.js'
import { playwright } from './playwright.js'
import { rstest } from './rstest.js'
import { storybook } from './storybook.js'
import { unknown } from './unknown.js'
import { vitest } from './vitest/vitest.js'

/** A host that could be taken for another comes before it. */
export const HOSTS: readonly Host[] = [playwright, storybook, rstest, vitest, jest, bun]

/** Each copy of a host has an `equals` of its own, and assertions mostly follow one another on the same. */
let latest: { equals: unknown; host: Host } | undefined

export function hostOf(state: Partial<State>): Host {
  if (latest && latest.equals === state.equals && latest.host.recognises(state)) return latest.host
  const host = HOSTS.find((candidate) => candidate.recognises(state))
  if (host) latest = { equals: state.equals, host }
  return host ?? unknown
}
