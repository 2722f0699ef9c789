import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { inProcess } from './mend.js'
import { HAND_WRITTEN, tsconfig } from './support.js'

const project = (files) => consumer('local').project(HAND_WRITTEN, files)

test('--project chooses the config', async () => {
  const other = project({ 'other.json': tsconfig({}, { include: ['src/*.test.ts'] }) })
  expect((await inProcess.doctor(other, { project: 'other.json' })).findings).toMatchObject([
    { isNote: false, code: 'file-not-included', facts: { configFile: 'other.json' } },
  ])
})

test("a matcher's name cannot drive the terminal", async () => {
  const odd = project({
    'src/more.ts': "import { expect } from 'vitest'\nexpect.extend({ 'to\\u001b[2J': JSON.parse('') })",
  })
  expect((await odd.matchwright(['doctor', '--no-run'])).stdout).toContain('to\\u001b[2J is registered here')
})

describe('stops with one message', () => {
  test.each([
    [['--project', 'nope.json'], /no config file at nope\.json/],
    [['--probe', '--no-run'], /--probe runs your setup files, and --no-run forbids that/],
    [['--fix'], /unknown option '--fix'/],
  ])('%j', async (args, message) => {
    const { code, output } = await project({}).matchwright(['doctor', ...args])
    expect(output).toMatch(message)
    expect(output).not.toMatch(/^\s+at /m)
    expect(code).toBe(2)
  })

  test.each([
    ['a syntax error in the tsconfig', { 'tsconfig.json': '{ "include": [' }, /tsconfig\.json:1:15: /],
    [
      'a syntax error in a matcher file',
      { 'src/matchers.ts': 'export const matchers = {' },
      /src\/matchers\.ts:1:26: '}' expected/,
    ],
    [
      'a source file past the size limit',
      { 'src/big.ts': Buffer.alloc(11 * 2 ** 20, ' ') },
      /src\/big\.ts is over the limit of 10 MB/,
    ],
  ])('%s', async (_, files, message) => {
    await expect(inProcess.doctor(project(files))).rejects.toMatchObject({
      name: 'UserError',
      message: expect.stringMatching(message),
    })
  })
})

test('--help says what is run', async () => {
  expect((await project({}).matchwright(['doctor', '--help'])).output).toMatch(
    /--no-run[^]*no test,\s+and\s+a\s+setup\s+file\s+only\s+with\s+--probe/,
  )
})
