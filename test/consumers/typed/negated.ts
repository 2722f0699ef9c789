// Bun forgets the received type under `.not`.
import { expect } from './host.js'

// @ts-expect-error -- a string is no number
expect('a').not.toBeDivisibleBy(3)
