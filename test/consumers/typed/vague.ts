// Values whose type says little or nothing must get past the host's types as well.
import { extend } from 'matchwright'
import { expect } from './host.js'
// @ts-expect-error -- what comes from it has the compiler's error type
import { legacy } from './has-no-types.js'

const extended = extend(expect, {
  toBeTicked: (box: HTMLInputElement, ticked: boolean) => box.checked === ticked,
})

expect(legacy).toBeDivisibleBy(3)
expect(legacy()).not.toFulfil((value) => value.length > 0)
expect(legacy).toOwn('name')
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

let heard: string | null = null
;['a'].forEach((line) => (heard = line))
expect(heard).toMention('a')
expect(heard).toMeet((line) => line.length > 0)
expect(undefined).toBeLike({ name: 'a' })
extended(null).toBeTicked(true)
// @ts-expect-error -- arguments are still checked
expect(heard).toMention(1)

extended(document.querySelector('#terms')).toBeTicked(true)
// @ts-expect-error -- a link is no input
extended(document.createElement('a')).toBeTicked(true)
