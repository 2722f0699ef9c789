import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { consumer } from './support/consumer.js'
import { root } from './support/run.js'
import { typeErrorsOf } from './support/type-check.js'
import { strictConfig } from './support/typescript.js'

const examples = ['examples', 'jsdoc-examples']
  .flatMap((folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`))
  // The matrix has Playwright, and runs this one.
  .filter((folder) => folder !== 'examples/playwright')

test.each(examples)('%s type-checks and passes', async (folder) => {
  const project = consumer('local').project(folder)
  const config = folder.startsWith('jsdoc') ? 'jsconfig.json' : 'tsconfig.json'
  expect(typeErrorsOf(project, config)).toBe('')
  const { code, output } = await project.vitest()
  expect(code, output).toBe(0)
})

test('one project does not lend its matchers to the next through the shared libraries', () => {
  const errorsWith = (entry) =>
    typeErrorsOf(
      consumer('local').project({
        'package.json': { type: 'module' },
        'tsconfig.json': strictConfig(),
        'a.ts': `import '${entry}'\nimport { expect } from 'vitest'\nexpect(2).toBeEven()`,
      }),
    )
  expect(errorsWith('matchwright/vitest')).toBe('')
  expect(errorsWith('matchwright/types/vitest')).toContain("Property 'toBeEven' does not exist")
})
