import { readSections } from '../../scripts/reference.js'

/** Each `@example` of the pack as a test that must make an assertion. */
export function examples({ onJest }) {
  const matchers = readSections()
    .filter(({ title }) => onJest || title !== 'Jest entries only')
    .flatMap((section) => section.matchers)
  const tests = matchers.map(
    ({ name, example }) => `test('${name}', async () => {\nexpect.hasAssertions()\n${example}\n})\n`,
  )
  return { count: matchers.length, code: tests.join('') }
}
