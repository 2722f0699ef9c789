import 'matchwright/types/vitest'
import { defineMatchers } from 'matchwright'
import { expectError, expectType } from 'tsd'
import { expect } from 'vitest'
import { matchers } from './core.test-d.js'

expect.extend(matchers)

expectType<void>(expect(6).not.toBeDivisibleBy(4))
expectType<void>(expect.soft(6).toBeDivisibleBy(3))
expectType<Promise<void>>(expect('a').toBeStored())
expectType<Promise<void>>(expect(Promise.resolve(6)).resolves.toBeDivisibleBy(3))
expectType<Promise<void>>(expect(Promise.resolve(6)).rejects.toMention('a'))
expectType<ReturnType<typeof expect.anything>>(expect.not.toBeDivisibleBy(3))
expectType<<E>(expected: E) => void>(expect(6).toBe)

expectError(expect.extend(defineMatchers({ toSay: () => 'yes' })))
expectError(expect('a').toBeDivisibleBy(3))
expectError(expect(6).toBeDivisibleBy())
expectError(expect(6).toBeDivisibleByy(3))
expectError(expect(Promise.resolve(6)).toBeDivisibleBy(3))
expectError(expect.toBeDivisibleBy('3'))
expectError(expect.toBeStored())
