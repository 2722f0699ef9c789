// What the releases wrote goes on working, and a formatter cannot make a file stale.
import fs from 'node:fs'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, createProject, generate, RESULT, setupFile, THOROUGH, typeErrors } from './support.js'

const STYLES = [
  {},
  {
    semi: false,
    singleQuote: true,
    useTabs: true,
    printWidth: 40,
    quoteProps: 'consistent',
    bracketSpacing: false,
  },
]
const formatted = (text, style) => format(text, { parser: 'typescript', ...style })
const statusOf = (project, text) => generate(project.add({ [COMPANION]: text }), { check: true }).status

const signatures = () =>
  createProject(
    {
      'exactly.ts': fs.readFileSync('test/consumers/typed/exactly.ts'),
      'host.js': "export { expect } from 'vitest'\n",
      'jsconfig.json': strictConfig(THOROUGH),
    },
    'test/generate/fixtures/signatures',
  )

// The releases 42609c9 and c7a5996 both write these very bytes.
describe('a file in format 1', () => {
  const frozen = fs.readFileSync('test/generate/fixtures/format-1.txt', 'utf8')

  test('compiles, is current until a matcher changes, and is replaced by a run that may write', async () => {
    const project = signatures()
    expect(statusOf(project, frozen)).toBe('current')
    expect(typeErrors(project)).toEqual([])
    expect(statusOf(project, await formatted(frozen, STYLES[1]))).toBe('current')
    expect(statusOf(project, frozen.replace('(divisor: number)', '(divisor: string)'))).toBe('stale')
    expect(generate(project.add({ [COMPANION]: frozen })).status).toBe('written')
    expect(project.read(COMPANION)).toMatch(/^.*format 2/)
  })
})

test('a file in format 1 is not stale for what its release could not read', () => {
  const project = createProject({
    'setup.ts': `import type { RawMatcherFn } from '@vitest/expect'
      import { expect } from 'vitest'
      const toFit: RawMatcherFn = (_: string, _size: number) => ${RESULT}
      expect.extend({ toFit })
      for (const name of ['toBeLooped']) expect.extend({ [name]: () => ${RESULT} })`,
  })
  expect(statusOf(project, fs.readFileSync('test/generate/fixtures/format-1-loose.txt', 'utf8'))).toBe(
    'current',
  )
})

test('Prettier leaves the file as it is, and one that it has rewritten is current and left alone', async () => {
  const project = signatures()
  generate(project)
  const text = project.read(COMPANION)
  for (const style of STYLES) {
    expect(await formatted(text, style)).toBe(text)
    const rewritten = await formatted(text.replaceAll('// prettier-ignore\n', ''), style)
    expect(generate(project.add({ [COMPANION]: rewritten })).status).toBe('current')
    expect(project.read(COMPANION)).toBe(rewritten)
  }
})

test.each([
  ['a type', 'limit: number', 'limit: string'],
  ['a question mark', 'limit: number', 'limit?: number'],
  ['a name', 'toBeAbove:', 'toBeOver:'],
  ['a description', 'Größer', 'Kleiner'],
  ['the host', 'types/vitest', 'types/jest'],
])('a file that differs in %s is stale', (_, before, after) => {
  const project = createProject({ 'setup.js': setupFile() })
  generate(project)
  expect(statusOf(project, project.read(COMPANION).replaceAll(before, after))).toBe('stale')
})

test('the file has the line ends of the sources', async () => {
  const project = createProject({ 'setup.js': setupFile().replaceAll('\n', '\r\n') })
  generate(project)
  expect(await formatted(project.read(COMPANION), { endOfLine: 'crlf' })).toBe(project.read(COMPANION))
})
