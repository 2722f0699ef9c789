// The asymmetric forms of built-ins, which only the pack's entries add.
import { extend } from 'matchwright'
import { expect } from './host.js'

const order = { total: 12, lines: ['tea'] }

expect(order).toEqual({ total: expect.toBeGreaterThan(0), lines: expect.toHaveLength(1) })
expect(order).toMatchObject({ total: expect.not.toBeLessThanOrEqual(1n) })
expect([order]).toEqual([expect.toMatchObject({ total: expect.toBeTruthy() })])
expect([1, 2, 3]).toEqual([expect.toBe(1), expect.toStrictEqual(2), expect.not.toBeFalsy()])
expect([1, 2, 3]).toEqual([expect.toBeDefined(), expect.toBeGreaterThanOrEqual(1), expect.toBeLessThan(4)])
extend(expect, { toBeOne: (n: number) => n === 1 }).not.toHaveLength(1)
// @ts-expect-error -- a bound is a number
expect.toBeGreaterThan('0')
// @ts-expect-error -- a length is needed
expect.not.toHaveLength()
// @ts-expect-error -- it takes nothing
expect.toBeDefined(1)
// @ts-expect-error -- it takes an object
expect.toMatchObject(1)
// @ts-expect-error -- this built-in has no form
expect.toBeNull()
