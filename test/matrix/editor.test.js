import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { openEditor } from '../support/editor.js'
import { strictConfig } from '../support/typescript.js'

const USES = {
  plain: 'expect(6).toBeDivisibleBy(1)',
  negated: 'expect(6).not.toBeDivisibleBy(2)',
  resolves: 'expect(Promise.resolve(6)).resolves.toBeDivisibleBy(3)',
  asymmetric: 'expect.toBeDivisibleBy(4)',
  extended: 'extend(base, { ...matchers })(6).not.toBeDivisibleBy(5)',
}

describe.each([
  ['vitest3', 'vitest', 'vitest'],
  ['vitest4', 'vitest', 'vitest'],
  ['vitest5', 'vitest', 'vitest'],
  ['jest30', 'jest-globals', '@jest/globals'],
])('%s', (name, entry, runner) => {
  test('hover shows the doc comment, and go-to-definition lands on the definition', () => {
    const project = consumer(name).project('test/consumers/typed', {
      'package.json': { type: 'module' },
      'tsconfig.json': { ...strictConfig(), files: ['use.ts'] },
      'use.ts': `import 'matchwright/types/${entry}'
        import { extend } from 'matchwright'
        import { expect, expect as base } from '${runner}'
        import { matchers } from './matchers.js'
        ${Object.values(USES).join('\n')}`,
    })
    const editor = openEditor(project)
    for (const [form, use] of Object.entries(USES)) {
      const call = use.slice(use.indexOf('toBeDivisibleBy'))
      expect(editor.hover('use.ts', call), form).toEqual({
        type: expect.stringContaining('(divisor: number)'),
        docs: 'Passes when `divisor` goes into the number without remainder.',
      })
      expect(
        new Set(editor.definitions('use.ts', call).map(({ file, line }) => `${file}: ${line}`)),
        form,
      ).toEqual(new Set(['matchers.ts: toBeDivisibleBy(received: number, divisor: number) {']))
    }
  })
})
