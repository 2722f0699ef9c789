import { expect as base } from '@playwright/test'
import type { ExtendedExpect } from '../types/extended-expect.js'
import { matchers, registerPack } from './shared/whole-pack.js'

type Pack = Omit<typeof matchers, 'toBeEmpty'>

/** Playwright's `expect`, with the pack. `toBeEmpty` stays Playwright's own. */
// The cast names what the host has built in, which `registerPack` finds out only when it runs.
export const expect = registerPack(base, matchers) as ExtendedExpect<typeof base, Pack>
