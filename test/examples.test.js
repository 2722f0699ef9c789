import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { consumer } from './support/consumer.js'
import { root } from './support/run.js'

const examples = ['examples', 'jsdoc-examples']
  .flatMap((folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}`))
  // The matrix has Playwright, and runs this one.
  .filter((folder) => folder !== 'examples/playwright')

test.each(examples)('%s type-checks and passes', async (folder) => {
  const project = consumer('local').project(folder)
  const config = folder.startsWith('jsdoc') ? 'jsconfig.json' : 'tsconfig.json'
  expect(await project.tsc(['-p', config])).toMatchObject({ output: '', code: 0 })
  const { code, output } = await project.vitest()
  expect(code, output).toBe(0)
})
