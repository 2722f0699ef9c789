import { describe, expect, rs, test } from '@rstest/core'

export { describe, expect, test }
export const mock = rs.fn
export const host = 'rstest'
