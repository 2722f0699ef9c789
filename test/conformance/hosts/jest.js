/* global jest */
export const { describe, expect, test } = globalThis
export const mock = (implementation) => jest.fn(implementation)
export const host = 'jest'
