import { expect, test } from '@playwright/test'

export { expect, test }
export const { describe } = test
/** Playwright has no mock functions, and no matchers for them. */
export const mock = undefined
export const host = 'playwright'
