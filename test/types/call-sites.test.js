import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { typeErrorsOf } from '../support/type-check.js'
import { strictConfig } from '../support/typescript.js'

// The matrix compiles the same folder on every host and compiler.
test('right calls compile, and each wrong one is rejected', () => {
  const project = consumer('local').project('test/consumers/typed', {
    'package.json': { type: 'module' },
    'tsconfig.json': strictConfig({ skipLibCheck: true }),
    'host.ts': "import 'matchwright/types/vitest'\nexport { expect } from 'vitest'",
  })
  expect(typeErrorsOf(project)).toBe('')
})
