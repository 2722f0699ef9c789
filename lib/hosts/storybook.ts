// `storybook/test` bundles `@vitest/expect` and a Chai of its own, so chai/privates.ts applies. Private besides: the
// key of its registry. Storybook 10 shares Vitest's, and is served as Vitest is.
import { chaiHost, isChaiBased } from './chai/chai.js'
import type { ChaiState } from './chai/privates.js'
import { hostGlobal } from './common.js'
import type { Host } from './host.js'
import { vitestScope } from './vitest/file-end.js'

const REGISTRY = Symbol.for('$$jest-matchers-object-storybook')

export const storybook: Host<ChaiState> = {
  // Its stories are tested by Vitest.
  ...chaiHost({ title: 'Storybook', key: REGISTRY }, vitestScope),
  // A runner's own `expect` knows the test file.
  recognises: (state) => !('testPath' in state) && isChaiBased(state) && hostGlobal(REGISTRY) !== undefined,
}
