import { describe, expect, test, vi } from 'vitest'

export { describe, expect, test }
export const mock = vi.fn
export const host = 'vitest'
