// Registering a matcher named `fail` must leave the host's own expect.fail() throwing.
import { expect, test } from 'vitest'
import { runSuite } from '../support/hosts.js'

const PACK = "import { matchers } from 'matchwright/matchers'"
const OWN =
  "import { defineMatchers } from 'matchwright'\nconst matchers = defineMatchers({ fail: () => false })"
const HOST = "import { expect } from '#host'"

const ANYWHERE = {
  'after the host': `${HOST}\n${PACK}\nexpect.extend(matchers)`,
  'before the host': `${PACK}\n${HOST}\nexpect.extend(matchers)`,
  'while extend is already read': `${HOST}\nexpect.extend((await import('matchwright/matchers')).matchers)`,
  'spread with others': `${PACK}\n${HOST}\nexpect.extend({ ...matchers })`,
  'by name': `${HOST}\nimport { fail } from 'matchwright/matchers'\nexpect.extend({ fail })`,
  'of its own, twice': `${HOST}\n${OWN}\nexpect.extend(matchers)\nexpect.extend(matchers)`,
}
const ON_VITEST = {
  "on a test's own expect": `${HOST}\n${PACK}\ntest('registers', ({ expect }) => { expect.extend(matchers); check(expect) })`,
}
const BESIDE_STORYBOOK = {
  "on Vitest's, with Storybook loaded": `import 'storybook/test'\nimport 'matchwright/vitest'\nimport { expect } from 'vitest'`,
}

const fileFor = (registration) => `${registration}
  import assert from 'node:assert'
  import { test } from '#host'
  function check(expect) { assert.throws(() => expect.fail('by the host'), /by the host/) }
  test('the imported expect', () => { check(expect); assert.throws(() => expect(1).fail()) })
  test("a later test's", ({ expect }) => check(expect))`

test.each([
  ...['vitest3.2.0', 'vitest3', 'vitest4', 'vitest5'].map((host) => [host, { ...ANYWHERE, ...ON_VITEST }]),
  ['rstest', ANYWHERE],
  ...['storybook10', 'storybook11'].map((host) => [host, { ...ANYWHERE, ...BESIDE_STORYBOOK }]),
])('%s', async (host, ways) => {
  const files = Object.entries(ways).map(([name, code]) => [
    `${name.replace(/\W+/g, '-')}.test.js`,
    fileFor(code),
  ])
  const { code, output, passed } = await runSuite(host, Object.fromEntries(files))
  expect(code, output).toBe(0)
  expect(passed).toBeGreaterThanOrEqual(2 * files.length)
})
