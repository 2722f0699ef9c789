import { expect, test } from 'vitest'
import { bareProject } from '../support/consumer.js'
import { initHere, snapshot } from './support.js'

const packageWith = (names, scripts) =>
  bareProject({
    'tsconfig.json': {},
    'package.json': { scripts, devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) },
  })

test.each([
  [['@playwright/test'], {}, '@playwright/test'],
  [[], { test: 'bun test' }, 'bun:test'],
  [['vitest', '@playwright/test'], { test: 'bun test', e2e: 'playwright test' }, 'bun:test'],
  [['@rstest/core', 'storybook'], {}, '@rstest/core'],
  [['storybook'], {}, 'storybook/test'],
  [['mocha'], {}, 'expect'],
  [['expect'], { test: 'node --import tsx --test' }, 'expect'],
])('%j with %j gets the steps for %s', async (names, scripts, module) => {
  const project = packageWith(names, scripts)
  const before = snapshot(project)
  const { toDo } = await initHere(project)
  expect(toDo[0].code[0]).toBe('npm install --save-dev path/to/matchwright.tgz')
  expect(toDo[1].code).toContain(`import { expect as base } from '${module}'`)
  expect(snapshot(project)).toEqual(before)
})

test.each([
  [['@playwright/test', 'vitest'], { test: 'playwright test' }, 'Vitest'],
  [['@playwright/test', 'jest'], { test: 'playwright test', unit: 'jest' }, 'Jest'],
  [['storybook', 'vitest', '@types/bun'], {}, 'Vitest'],
  [['expect', 'jest', 'mocha'], { test: 'jest', old: 'mocha' }, 'Jest'],
])('%j with %j is set up for %s', async (names, scripts, runner) => {
  const { found, changes } = await initHere(packageWith(names, scripts))
  expect(found).toContain(runner)
  expect(changes[2].file).toMatch(`${runner.toLowerCase()}.setup.`)
})
