// On such a value Playwright's own types check nothing, so it has a shorter test.
import { extend } from 'matchwright'
import { expect } from './host.js'
// @ts-expect-error -- what comes from it has the compiler's error type
import { legacy } from './has-no-types.js'

const extended = extend(expect, { toBeTicked: (_: HTMLInputElement, ticked: boolean) => ticked })

expect(legacy).toBeDivisibleBy(3)
expect(legacy()).not.toFulfil((value) => value.length > 0)
expect(legacy).toOwn('name')
expect(legacy).toBeSlug('-')
expect([legacy]).toListName('a')
void expect(legacy).resolves.toBeDivisibleBy(3)
void expect(Promise.resolve(legacy)).resolves.toBeDivisibleBy(3)
extended(legacy).toBeTicked(true)
void extended(legacy).resolves.toBeTicked(true)
// @ts-expect-error -- arguments are still checked
expect(legacy).toBeDivisibleBy('3')
// @ts-expect-error -- and names
expect(legacy).toBeDivisableBy(3)
// @ts-expect-error -- through extend too
extended(legacy).toBeTicked('yes')
