import { describe, expect, jest, test } from '@jest/globals'

export { describe, expect, test }
export const mock = (implementation) => jest.fn(implementation)
export const host = 'jest'
