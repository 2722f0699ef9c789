// The pack's suite, as each host gets it in the matrix.
import { isFull } from '../support/combinations.js'
import { hostProject, runOn } from '../support/hosts.js'

/** These are slow, and depend on the host only through its equality. */
const SWEEPS = ['growth', 'kinds-of-value', 'near-misses', 'one-leaf', 'one-leaf-values', 'oracle']
/** The other hosts borrow their equality from one of these, or have a version in between. `npm test` adds Vitest 4. */
const SWEPT = ['vitest2.1.0', 'vitest3', 'vitest5', 'jest29.0', 'jest30', 'bun']

/** `without` names more files of the suite to leave out. */
export function runPackSuite(host, config, without = []) {
  const project = hostProject(host, 'test/matchers/suite', config)
  for (const name of new Set([...(isFull || SWEPT.includes(host) ? [] : SWEEPS), ...without]))
    project.remove(`${name}.test.js`)
  return runOn(host, project)
}
