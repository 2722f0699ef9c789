import { matchers } from 'matchwright/matchers'
import tsd from 'tsd'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { openEditor } from '../support/editor.js'
import { strictConfig } from '../support/typescript.js'

const BASE = { 'package.json': { type: 'module' }, 'tsconfig.json': strictConfig({ skipLibCheck: true }) }

test('tsd accepts a right use of each matcher, and sees a wrong one rejected', async () => {
  const project = consumer('local').project('test/types', BASE, {
    'package.json': { type: 'module', types: 'index.d.ts' },
    'index.d.ts': "export * from 'matchwright/matchers'",
  })
  const uses = project.read('pack.test-d.ts')
  const missing = Object.keys(matchers)
    .filter((name) => !new RegExp(`expectError.*\\.${name}\\(`).test(uses))
    .flatMap((name) => [
      `expectType<void>(expect(RIGHT).${name}(…))`,
      `expectError(expect(WRONG).${name}(…))`,
    ])
  expect(missing, 'Add these lines to test/types/pack.test-d.ts').toEqual([])
  const diagnostics = await (tsd.default ?? tsd)({ cwd: project.dir, testFiles: ['pack.test-d.ts'] })
  expect(diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([])
})

test('the editor shows the doc comments, and completes keys', () => {
  const project = consumer('local').project(BASE, {
    'use.ts': `import 'matchwright/vitest'
      import { expect } from 'vitest'
      const user = { id: 1, name: 'Ada' }
      expect('a').toStartWith('a')
      expect(user).toEqualIgnoring({}, ['ignored'])
      expect([user]).not.toBeSorted({ by: 'sorted' })
      expect.toBeEven()`,
  })
  const editor = openEditor(project, 'tsconfig.json')
  expect(editor.hover('use.ts', 'toStartWith').docs).toMatch(/^Passes when the text begins with `prefix`/)
  expect(editor.hover('use.ts', 'toBeSorted').docs).toMatch(/^Passes when the array is in ascending order/)
  expect(editor.hover('use.ts', 'toBeEven').docs).toMatch(/^Passes when the number is an even integer/)
  expect(editor.completions('use.ts', 'ignored')).toEqual(['id', 'name'])
  expect(editor.completions('use.ts', 'sorted')).toEqual(['id', 'name'])
})
