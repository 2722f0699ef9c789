import { expect } from './host.js'

expect.not.toBeInCase('upper')
// @ts-expect-error -- the enum has no such value
expect.not.toBeInCase('title')
