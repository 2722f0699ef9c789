import { beforeAll, describe, expect, test } from 'vitest'
import { RUNNERS } from '../support/hosts.js'
import { casesIn, isJest, outcomeOf } from '../support/outcomes.js'

const source = casesIn('output')
const lines = source.split('\n')
const titles = [...source.matchAll(/^test\('(.*?)'/gm)].map(([, title]) => title)

/** Each failure as the terminal shows it, by test title. */
function failuresIn(output, host) {
  const blocks = isJest(host)
    ? output.split(/^Test Suites:/m)[0].split(/^ {2}● /m)
    : output.split(/^ FAIL {2}case\.test\.js > /m).map((block) => block.split(/^⎯/m)[0])
  return Object.fromEntries(blocks.slice(1).map((block) => [block.slice(0, block.indexOf('\n')), block]))
}

const FRAME = /^ +(❯|at) .*:\d+:\d+\)?$/m
const withoutPlace = (block) => block.split(/^ +(❯ |at |>? ?\d+ ?\|)/m)[0].trimEnd()

describe.each(RUNNERS)('%s', (host) => {
  let failures
  beforeAll(async () => {
    failures = failuresIn((await outcomeOf(host, source)).output, host)
  })

  test('prints exactly this', async () => {
    const text = titles.map((title) => `## ${withoutPlace(failures[title])}\n`).join('\n')
    await expect(text).toMatchFileSnapshot(`__snapshots__/output-${host}.txt`)
  })

  test("the first stack frame is the user's assertion", () => {
    const lineOf = (title) => lines.findIndex((line) => line.startsWith(`test('${title}'`)) + 2
    // Under .resolves these hosts make the stack themselves: Vitest 3 has no frames, Jest starts with its own.
    const hostDecides = (title) =>
      host === 'vitest3' ? title.startsWith('resolves') : isJest(host) && /^resolves(, async)?$/.test(title)
    const ours = titles.filter((title) => !hostDecides(title))
    const firstFrame = (title) => /[\w.]+:\d+(?=:)/.exec(FRAME.exec(failures[title]))?.[0]
    expect(ours.map((title) => [title, firstFrame(title)])).toEqual(
      ours.map((title) => [title, `case.test.js:${lineOf(title)}`]),
    )
  })

  test('the diff appears once', () => {
    for (const title of [
      'delegated',
      'actual and expected',
      'an undefined actual',
      'a diff in the message too',
      'async',
    ]) {
      expect(
        withoutPlace(failures[title]).match(/^ *(- Expected|Expected:)/gm),
        failures[title],
      ).toHaveLength(1)
    }
  })
})
