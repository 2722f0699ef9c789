import tsd from 'tsd'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { strictConfig } from '../support/typescript.js'

test('tsd accepts the right uses and sees the wrong ones rejected', async () => {
  const project = consumer('local').project('test/types', {
    'package.json': { type: 'module', types: 'index.d.ts' },
    'index.d.ts': "export * from 'matchwright'",
    'tsconfig.json': strictConfig({ skipLibCheck: true }),
  })
  const diagnostics = await (tsd.default ?? tsd)({
    cwd: project.dir,
    testFiles: ['core.test-d.ts', 'vitest.test-d.ts'],
  })
  expect(diagnostics.map(({ fileName, line, message }) => `${fileName}:${line} ${message}`)).toEqual([])
})
