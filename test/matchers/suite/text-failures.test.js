import { expect, failureOf, test } from './pack.js'

const steps = Array.from({ length: 60 }, (_, at) => `step ${at} compiled without warnings`)
const log = [...steps.slice(0, 40), 'Deployed to stagign in 4s', ...steps.slice(40), 'Build aborted'].join(
  '\n',
)
const sectionsOf = async (assertion) => (await failureOf(assertion)).split('\n\n').slice(1)

test('toEndWith shows the end', async () => {
  expect(await failureOf(() => expect(log).toEndWith('Build finished'))).toMatch(
    /^expected …".{100,130}Build aborted" to end with "Build finished"$/,
  )
})

test('toInclude shows the closest stretch', async () => {
  expect(await sectionsOf(() => expect(log).toInclude('Deployed to staging'))).toEqual([
    'Closest to "Deployed to staging", at line 41:\n' +
      '  …" 39 compiled without warnings\\nDeployed to stagign in 4s\\nstep 40 compiled withou"…',
  ])
  for (const part of [
    'deployed TO stagign',
    'Redeployed to stagign',
    'Deployed stagign in 4s',
    'Deplyed to stagin in 5s',
  ]) {
    expect(await failureOf(() => expect(log).toInclude(part))).toContain('Deployed to stagign in 4s')
  }
})

test('a stretch that is like the part only by chance is not shown', async () => {
  expect(await sectionsOf(() => expect(log).toInclude('QUOTA_EXCEEDED_403'))).toEqual([])
})

test('the other searches show it too', async () => {
  expect(await failureOf(() => expect(log).toIncludeMultiple(['step 3', 'to staging']))).toContain('stagign')
  expect(await failureOf(() => expect(log).toIncludeRepeated('to staging', 1))).toContain('stagign')
})

test('what should not be there is shown where it is', async () => {
  expect(await sectionsOf(() => expect(log).not.toInclude('aborted'))).toEqual([
    'Found:\n  line 62: …"mpiled without warnings\\nBuild aborted"',
  ])
  expect(await failureOf(() => expect(log).toIncludeRepeated('step 5', 1))).toMatch(
    /line 6: .*\n {2}line 52: /,
  )
})

test('a difference is shown in the text as it was written', async () => {
  const [text, other] = [
    'SELECT İd,  Name\n  FROM Users WHERE Age > 18',
    'SELECT İd,Name FROM Users WHERE Age < 18',
  ]
  expect(await sectionsOf(() => expect(text).toEqualIgnoringWhitespace(other))).toEqual([
    'First difference, at line 2:\n  Received: …"  Name\\n  FROM Users WHERE Age > 18"\n  Expected: …" İd,Name FROM Users WHERE Age < 18"',
  ])
})
