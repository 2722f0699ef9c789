import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { inProcess } from './mend.js'
import { DECLARATION, DEFINITIONS, HAND_WRITTEN, SETUP, TEST, tsconfig } from './support.js'

const project = (files) => consumer('local').project(HAND_WRITTEN, files)

test.each([
  ['CRLF and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('reads %s, extends, comments, and spaces and accents in paths', async (_, save) => {
  const files = {
    'tsconfig.json': '{\n  // why\n  "extends": "./my configs/base.json",\n}\n',
    'my configs/base.json': JSON.stringify(tsconfig({}, { include: ['../mes tests'] })),
    'mes tests/matchers.ts': DEFINITIONS,
    'mes tests/réglage.ts': SETUP,
    'mes tests/é.test.ts': TEST,
    'mes types/é.d.ts': DECLARATION,
  }
  const saved = consumer('local').project(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, save(text)])),
    // Node and Vitest read neither of these in UTF-16.
    {
      'package.json': HAND_WRITTEN['package.json'],
      'vitest.config.js': 'export default { test: { setupFiles: [] } }',
    },
  )
  expect(await saved.matchwright(['doctor'])).toMatchObject({
    code: 1,
    output: `problem: mes types/é.d.ts
  This file declares toBeMultipleOf, but it is outside the files that tsconfig.json includes.
  Fix: Set this in tsconfig.json:
      "include": ["mes tests", "mes types/é.d.ts"]

problem: mes tests/réglage.ts:3
  toBeMultipleOf is registered here, but the runner does not load this file, so the call at mes tests/é.test.ts:2 fails.
  Fix: Add this to test.setupFiles in vitest.config.js:
      './mes tests/réglage.ts'

Found 2 problems.
`,
  })
})

test('--project chooses the config', async () => {
  const other = project({ 'other.json': tsconfig({}, { include: ['src/*.test.ts'] }) })
  expect((await inProcess.doctor(other, { project: 'other.json' })).findings).toMatchObject([
    { isNote: false, cause: expect.stringContaining('outside the files that other.json includes') },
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
    /--no-run[^]*no setup file and no test/,
  )
})
