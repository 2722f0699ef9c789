import { expect, test } from 'vitest'
import { browserConfig, runOn } from '../support/hosts.js'
import { isJest, outcomeOf, outcomeProject } from '../support/outcomes.js'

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

test.each(['vitest3', 'vitest4.0.0', 'vitest4.1.0'])('%s says which version can', async (host) => {
  const { tests } = await outcomeOf(host, SOURCE)
  for (const title of ['file', 'thrown', 'inline', 'async inline']) {
    expect(tests[title].messages).toEqual([expect.stringContaining('Vitest 4.1.3 or later')])
  }
})

const HANDING_ON = `expect.extend(require_('matchwright').defineMatchers({
  toDrop(text) { return this.matchers.toMatchInlineSnapshot(text); },
  toDropDeclared(text, snapshot) { return this.matchers.toMatchInlineSnapshot(text); },
  toDropThroughSibling(text, snapshot) { return this.matchers.toHandOn(text); },
  toHandOn(text, snapshot) { return this.matchers.toMatchInlineSnapshot(text, snapshot); },
  toHint(text, hint) { return this.matchers.toMatchSnapshot(text, hint); },
  toPick(record, key, snapshot) { return this.matchers.toMatchInlineSnapshot(record[key], snapshot); },
}));
test('dropped', () => { expect('a').toDrop(\`"wrong"\`); });
test('declared', () => { expect('a').toDropDeclared(\`"wrong"\`); });
test('sibling', () => { expect('a').toDropThroughSibling(\`"wrong"\`); });
test('omitted snapshot', () => { expect('new').toHandOn(); });
test('omitted hint', () => { expect('a').toHint(); });
test('other text', () => { expect({ name: 'Ada' }).toPick('name'); });
`

test.each(['vitest4', 'vitest5', 'jest29', 'jest30'])(
  '%s writes over no text that was not handed on',
  async (host) => {
    const load = isJest(host) ? 'require' : 'await import'
    const project = outcomeProject(
      host,
      HANDING_ON.replace("require_('matchwright')", `(${load}('matchwright'))`),
    )
    const { tests, output } = await runOn(host, project)
    const refused = { status: 'failed', messages: [expect.stringContaining('handed no snapshot')] }
    expect(tests, output).toMatchObject({
      dropped: refused,
      declared: refused,
      sibling: refused,
      'omitted snapshot': { status: 'passed' },
      'omitted hint': { status: 'passed' },
      'other text': refused,
    })
    const source = project.read('case.test.js')
    expect(source.match(/"wrong"/g)).toHaveLength(3)
    expect(source).toContain('toHandOn(`"new"`)')
    expect(source).toContain("toPick('name')")
  },
)

test.each(['vitest4', 'jest30'])('%s keeps the text of an asymmetric matcher in a snapshot', async (host) => {
  const { code, output } = await outcomeOf(
    host,
    `test('t', () => {
      expect([10]).not.toEqual([expect.toBeDivisibleBy(3)])
      expect({ n: 9 }).toMatchInlineSnapshot({ n: expect.toBeDivisibleBy(3) }, \`\n{\n  "n": toBeDivisibleBy<3>,\n}\n\`)
    })`,
  )
  expect(code, output).toBe(0)
})
