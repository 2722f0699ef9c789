import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { augmentation, DECLARATION, DEFINITIONS, HAND_WRITTEN, SETUP, TEST, tsconfig } from './support.js'

const doctor = (files, ...args) =>
  consumer('local')
    .project(HAND_WRITTEN, files)
    .matchwright(['doctor', ...args])

test.each([
  ['CRLF and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('reads %s, extends, comments, and spaces and accents in paths', async (_, save) => {
  const files = {
    'package.json': JSON.stringify(HAND_WRITTEN['package.json']),
    'tsconfig.json': '{\n  // why\n  "extends": "./my configs/base.json",\n}\n',
    'my configs/base.json': JSON.stringify(tsconfig({}, { include: ['../mes tests'] })),
    'vitest.config.js': 'export default {\n  test: { setupFiles: [] },\n}\n',
    'mes tests/matchers.ts': DEFINITIONS,
    'mes tests/réglage.ts': SETUP,
    'mes tests/é.test.ts': TEST,
    'mes types/é.d.ts': DECLARATION,
  }
  const project = consumer('local').project(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, save(text)])),
  )
  expect(await project.matchwright(['doctor'])).toMatchObject({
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
  const { code, output } = await doctor(
    { 'other.json': tsconfig({}, { include: ['src/*.test.ts'] }) },
    '--project',
    'other.json',
  )
  expect(output).toContain('outside the files that other.json includes')
  expect(code).toBe(1)
})

test("a matcher's name cannot drive the terminal", async () => {
  const { stdout } = await doctor({
    'src/more.d.ts': `import 'vitest'\n${augmentation('Matchers', 'vitest', "'to\\u001b[2J'(): void")}`,
  })
  expect(stdout).toContain('to\\u001b[2J is declared here, but never registered')
})

describe('stops with one message', () => {
  test.each([
    ['a missing config', {}, ['--project', 'nope.json'], /no config file at nope\.json/],
    ['an unknown flag', {}, ['--fix'], /unknown option '--fix'/],
    ['a syntax error in the tsconfig', { 'tsconfig.json': '{ "include": [' }, [], /tsconfig\.json:1:15: /],
    [
      "a syntax error in the runner's config",
      { 'vitest.config.js': 'export default {' },
      [],
      /vitest\.config\.js:1:17: '}' expected/,
    ],
    [
      'a syntax error in a matcher file',
      { 'src/matchers.ts': 'export const matchers = {' },
      [],
      /src\/matchers\.ts:1:26: '}' expected/,
    ],
    [
      'a source file past the size limit',
      { 'src/big.ts': Buffer.alloc(11 * 2 ** 20, ' ') },
      [],
      /src\/big\.ts is over the limit of 10 MB/,
    ],
  ])('%s', async (_, files, args, message) => {
    const { code, output } = await doctor(files, ...args)
    expect(output).toMatch(message)
    expect(output).not.toMatch(/^\s+at /m)
    expect(code).toBe(2)
  })
})
