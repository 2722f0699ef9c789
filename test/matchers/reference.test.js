import fs from 'node:fs'
import * as pack from 'matchwright/matchers'
import { expect, test } from 'vitest'
import { page, readSections, renderReference } from '../../scripts/reference.js'
import { consumer } from '../support/consumer.js'
import { vitestConfig } from '../support/hosts.js'
import { errorsOf, strictConfig } from '../support/typescript.js'
import { examples } from './examples.js'

test('the reference page is current', () => {
  expect(fs.readFileSync(page, 'utf8'), 'Run: node scripts/reference.js').toBe(renderReference())
})

test('every matcher is on the page, has an example of itself, and is exported by name', () => {
  const sections = readSections()
  const { matchers, ...byName } = pack
  const names = sections.slice(0, -1).flatMap((section) => section.matchers.map(({ name }) => name))
  expect(names.toSorted()).toEqual(Object.keys(matchers).toSorted())
  expect(byName).toEqual(matchers)
  for (const { name, example } of sections.flatMap((section) => section.matchers)) {
    expect(example).toContain(`.${name}(`)
  }
})

test('every example compiles and passes, with the entry named in the configuration alone', async () => {
  const { count, code } = examples({ onJest: false })
  const project = consumer('local').project(vitestConfig("{ setupFiles: ['matchwright/vitest'] }"), {
    'package.json': { type: 'module' },
    'tsconfig.json': strictConfig({ types: ['matchwright/vitest'], skipLibCheck: true }),
    'examples.test.ts': `import { expect, test } from 'vitest'\n${code}`,
  })
  const [run, compiled] = await Promise.all([project.vitest(), project.tsc()])
  expect(run.output).toMatch(new RegExp(`Tests +${count} passed \\(${count}\\)`))
  expect(errorsOf(compiled)).toEqual([])
})
