import { expect, test } from 'vitest'
import { browserConfig, runOn } from '../support/hosts.js'
import { outcomeOf, outcomeProject } from '../support/outcomes.js'

const SOURCE = `const word = ' one ';
test('file', () => {
  expect(word).toMatchTrimmedSnapshot();
});
test('thrown', () => {
  expect(() => { throw new Error(word); }).toThrowAsBefore();
});
test('inline', () => {
  expect(word).toMatchTrimmedInlineSnapshot();
});
test('async inline', async () => {
  await expect(word).toMatchLaterInlineSnapshot();
});
`

async function writesThenChecks(host, project, args = []) {
  const written = await runOn(host, project, args)
  expect(written.code, written.output).toBe(0)
  expect(project.read('__snapshots__/case.test.js.snap')).toContain('exports[`file 1`] = `"one"`')
  expect(project.read('case.test.js')).toContain('toMatchTrimmedInlineSnapshot(`"one"`)')
  expect(project.read('case.test.js')).toContain('toMatchLaterInlineSnapshot(`"one"`)')
  expect((await runOn(host, project, args)).passed).toBe(4)

  project.add({ 'case.test.js': project.read('case.test.js').replace("' one '", "' two '") })
  const changed = await runOn(host, project, args)
  expect(changed.failed, changed.output).toBe(4)
  expect(changed.output.match(/^ *(- Expected|Expected: |Snapshot: )/gm), changed.output).toHaveLength(4)
}

test.each(['vitest4', 'vitest5', 'jest29', 'jest30'])('%s writes snapshots, then holds to them', (host) =>
  writesThenChecks(host, outcomeProject(host, SOURCE)),
)

test.each(['vitest4', 'vitest5'])('%s does so in browser mode', (host) => {
  const [[file, config]] = Object.entries(browserConfig(host))
  const withSetup = config.replace('test: {', "test: { globals: true, setupFiles: ['./setup.js'],")
  return writesThenChecks(host, outcomeProject(host, SOURCE).add({ [file]: withSetup }))
})

test.each(['vitest4', 'vitest5'])('%s compares with a file of its own', async (host) => {
  const project = outcomeProject(
    host,
    `test('same', () => expect(' one ').toMatchTrimmedFile('./one.txt'))
     test('other', () => expect(' two ').toMatchTrimmedFile('./also-one.txt'))`,
  ).add({ 'one.txt': 'one', 'also-one.txt': 'one' })
  expect((await runOn(host, project)).tests).toMatchObject({
    same: { status: 'passed' },
    other: { status: 'failed' },
  })
})

test.each(['vitest4', 'vitest5', 'jest29', 'jest30'])('%s refuses .not', async (host) => {
  const { tests } = await outcomeOf(host, "test('t', () => { expect('a').not.toMatchTrimmedSnapshot() })")
  expect(tests.t.messages).toEqual([expect.stringMatching(/cannot be used with "?not/)])
})

test('vitest3 says which version can', async () => {
  const { tests } = await outcomeOf('vitest3', SOURCE)
  for (const title of ['file', 'thrown', 'inline', 'async inline']) {
    expect(tests[title].messages).toEqual([expect.stringContaining('Vitest 4.1 or later')])
  }
})
