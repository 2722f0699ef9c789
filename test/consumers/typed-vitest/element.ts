import { extend } from 'matchwright'
import type {} from '@vitest/browser/matchers'
import { exactly } from './exactly.js'
import { expect as base } from './host.js'

const expect = extend(base, {
  toBeTicked: (box: HTMLInputElement, ticked: boolean) => box.checked === ticked,
  toCost: (total: number, price: number) => total === price,
})
declare const locator: Extract<Parameters<typeof base.element>[0], { click(): Promise<void> }>

exactly<Promise<void>>()(expect.element(locator, { timeout: 1 }).toBeTicked(true))
exactly<Promise<void>>()(expect.element(document.body).not.toBeTicked(true))
void expect.element(locator).toBeVisible()
void base.element(locator).toBeAnything()
// @ts-expect-error -- wrong argument
void expect.element(locator).toBeTicked('yes')
// @ts-expect-error -- an element is no number
void expect.element(locator).toCost(3)
