// Storybook's expect under Vitest, as its Vitest addon runs a play function.
export { expect, fn as mock } from 'storybook/test'
export { describe, test } from 'vitest'
export const host = 'storybook'
