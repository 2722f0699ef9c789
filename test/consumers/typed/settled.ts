// Bun waits for `.resolves` by itself, and so returns no promise.
import { extend } from 'matchwright'
import { exactly } from './exactly.js'
import { expect } from './host.js'

exactly<Promise<void>>()(expect(Promise.resolve(6)).resolves.toBeDivisibleBy(3))
exactly<Promise<void>>()(expect(Promise.resolve(6)).resolves.not.toBeDivisibleBy(4))
exactly<Promise<void>>()(expect(Promise.resolve('a')).rejects.toBeDivisibleBy(3))
exactly<Promise<void>>()(expect(() => Promise.resolve('a')).rejects.toBeDivisibleBy(3))
exactly<Promise<void>>()(expect(Promise.resolve(1)).resolves.toBe(1))
exactly<Promise<void>>()(extend(expect, { toBeThere: () => true })(Promise.resolve(2)).resolves.toBe(2))
