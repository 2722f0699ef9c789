import { extend } from 'matchwright'
import { expect as base, within } from 'storybook/test'
import { exactly } from './exactly.js'

export const expect = extend(base, {
  toBeTicked: (box: HTMLInputElement, ticked: boolean) => box.checked === ticked,
  toCost: (total: number, price: number) => total === price,
})
const box = within(document.body).getByRole('checkbox')

exactly<Promise<void>>()(expect(box).toBeTicked(true))
exactly<Promise<void>>()(expect.soft(3).not.toCost(4))
exactly<Promise<void>>()(expect(Promise.resolve(3)).resolves.toCost(3))
exactly<Promise<void>>()(expect(box).not.toBeVisible())
// @ts-expect-error -- wrong argument
void expect(box).toBeTicked('yes')
// @ts-expect-error -- wrong received value
void expect(box).toCost(3)
// @ts-expect-error -- wrong settled value
void expect(Promise.resolve('3')).resolves.toCost(3)
