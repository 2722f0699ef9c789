import { exactly } from './exactly.js'
import { expect } from './jest-host.js'

declare const save: (id: number) => void

exactly<void>()(expect('a').toBeOneOf(['a', 'b']))
expect(21).not.toSatisfy((n) => (exactly<number>()(n), n % 7 === 0))
expect(save).toHaveBeenCalledOnce()
expect(save).toHaveBeenCalledExactlyOnceWith(expect.toBeOneOf([1, 2]))
expect(save).toHaveBeenCalledBefore(save, false)
expect(save).not.toHaveBeenCalledAfter(save)
expect([1]).toEqual([expect.not.toSatisfy((n) => n > 1)])
exactly<Promise<void>>()(expect(Promise.resolve(1)).resolves.not.toSatisfy((n) => n > 1))

// @ts-expect-error -- the options are an array
expect('a').toBeOneOf('a')
// @ts-expect-error -- the value is a number
expect(21).toSatisfy((text: string) => text === '')
// @ts-expect-error -- not a function
expect(1).toHaveBeenCalledOnce()
// @ts-expect-error -- not a function
expect(1).toHaveBeenCalledExactlyOnceWith(1)
// @ts-expect-error -- the other mock is missing
expect(save).toHaveBeenCalledBefore()
// @ts-expect-error -- not a mock
expect(save).toHaveBeenCalledAfter('save')
