import fs from 'node:fs'
import * as pack from 'matchwright/matchers'
import { expect, test } from 'vitest'
import {
  definitionsIn,
  filesOfMatchers,
  page,
  readSections,
  renderReference,
} from '../../scripts/reference.js'
import { consumer } from '../support/consumer.js'
import { vitestConfig } from '../support/hosts.js'
import { errorsOf, strictConfig } from '../support/typescript.js'
import { examples } from './examples.js'

const packSource = fs.readFileSync(new URL('../../lib/matchers/pack.ts', import.meta.url), 'utf8')

test('the reference page is current', () => {
  expect(fs.readFileSync(page, 'utf8'), 'Run: node scripts/reference.js').toBe(renderReference())
})

test('every definition is in the pack, exported by name and on the page', () => {
  const { matchers, ...byName } = pack
  const onPage = readSections().flatMap((section) => section.matchers.map(({ name }) => name))
  const linesToAdd = new Set()
  for (const file of filesOfMatchers()) {
    for (const { name } of definitionsIn(file)) {
      if (!onPage.includes(name)) linesToAdd.add(`scripts/reference.js, in a list of SECTIONS: '${file}',`)
      if (file === 'jest-only') continue
      if (!(name in byName)) linesToAdd.add(`lib/entries/matchers.ts, among the exports: ${name},`)
      if (!(name in matchers)) linesToAdd.add(`lib/matchers/pack.ts, in the set: ...${file},`)
      if (!packSource.includes(`typeof ${file} `))
        linesToAdd.add(`lib/matchers/pack.ts, in the type: typeof ${file} &`)
    }
  }
  expect([...linesToAdd]).toEqual([])
  expect(byName).toEqual({ ...matchers })
})

test('every matcher has an example of itself', () => {
  for (const { name, example } of readSections().flatMap((section) => section.matchers)) {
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
