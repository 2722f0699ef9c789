// @ts-check
import { expect, test } from 'vitest'
import { box } from './box.js'

/** @param {number} n */
const double = (n) => n * 2
/** @param {number} n */
const next = (n) => n + 1

test('identity', () => {
  expect(box(1).map((same) => same)).toEqualFunctor(box(1))
})

test('composition', () => {
  expect(box(1).map(double).map(next)).toEqualFunctor(box(1).map((n) => next(double(n))))
  expect(box(1).map(next).map(double)).not.toEqualFunctor(box(3))
})

test('wrong use is a type error', () => {
  // @ts-expect-error -- the argument must be a functor
  expect(() => expect(box(1)).toEqualFunctor(1)).toThrow(TypeError)
  // @ts-expect-error -- and so must the received value
  expect(() => expect(1).toEqualFunctor(box(1))).toThrow(TypeError)
})
