// Values whose type says little or nothing must get past the host's types as well.
import { extend } from 'matchwright'
import { expect } from './host.js'

const extended = extend(expect, {
  toBeTicked: (box: HTMLInputElement, ticked: boolean) => box.checked === ticked,
})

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
