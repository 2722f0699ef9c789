import { expect, test } from 'vitest'
import { exampleOfGlob, examplesOfRegex } from '../../lib/tools/init/pattern-examples.ts'

test.each([
  ['**/*.{test,spec}.?(c|m)[jt]s?(x)', '*.test.js'],
  ['**/?(*.)+(spec|test).[jt]s?(x)', '*.spec.js'],
  ['{src,lib}/**/__checks__/**/test_*.ts', 'src/__checks__/test_*.ts'],
])('the glob %s', (glob, example) => expect(exampleOfGlob(glob)).toBe(example))

test.each([
  [String.raw`src/.*\.test\.js$`, 'src/*.test.js'],
  [String.raw`(/__tests__/.*|(\.|/)(test|spec))\.[jt]sx?$`, '__tests__/*.js'],
  [String.raw`/checks/[^/]+-check\.(?:ts|js)$`, 'checks/*-check.ts'],
])('the expression %s', (regex, example) => expect(examplesOfRegex(regex)).toContain(example))
