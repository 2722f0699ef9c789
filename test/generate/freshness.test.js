// What makes the plugin and --watch run the compiler again.
import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { refresh } from '../../lib/tools/generate/freshness/refresh.ts'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, createProject, generate, LEAN, namesIn, setupFile } from './support.js'

const TEST = "import { expect } from 'vitest'\nexpect(1).toBe(1)\n"
const CONFIG = { ...strictConfig(LEAN), include: ['test', COMPANION], exclude: ['test/skipped'] }

async function start(files) {
  const project = createProject({
    'jsconfig.json': { extends: './base.json' },
    'base.json': CONFIG,
    'size.js': '/** @typedef {number} Size */\nexport {}',
    'outside.js': setupFile('toBeOutside'),
    'test/setup.js': setupFile('toBeAbove', "import('../size.js').Size"),
    'test/a.test.js': TEST,
    ...files,
  })
  let last
  /** Resolves to whether the generator ran. */
  const didRun = async (during) => {
    let ran = false
    // A file changed in the millisecond in which a run starts counts as changed during it.
    await setTimeout(5)
    last = await refresh(last, () => {
      ran = true
      const outcome = generate(project)
      during?.()
      return outcome
    })
    return ran
  }
  await didRun()
  return { project, didRun }
}

test('changes that cannot affect a matcher do not run it', async () => {
  const { project, didRun } = await start()
  expect(await didRun()).toBe(false)
  for (const change of [
    { 'test/a.test.js': `${TEST}expect(2).toBe(2)` },
    { 'test/new/b.test.js': TEST },
    { 'test/setup.js': project.read('test/setup.js') },
    { 'test/skipped/setup.js': setupFile('toBeSkipped') },
  ]) {
    project.add(change)
    expect(await didRun(), Object.keys(change)[0]).toBe(false)
  }
})

test('each change that can affect one does', async () => {
  const { project, didRun } = await start()
  const expectNames = async (names) => {
    expect(await didRun()).toBe(true)
    expect(namesIn(project.read(COMPANION))).toEqual(names)
  }
  project.add({ 'test/deep/er/b.test.js': setupFile('toBeNew') })
  await expectNames(['toBeAbove', 'toBeNew'])
  fs.rmSync(project.path('test/deep'), { recursive: true })
  await expectNames(['toBeAbove'])
  project.add({ 'test/a.test.js': `import '../outside.js'\n${TEST}` })
  await expectNames(['toBeAbove', 'toBeOutside'])
  project.add({ 'base.json': { ...CONFIG, exclude: ['test/a.test.js'] } })
  await expectNames(['toBeAbove'])
  fs.rmSync(project.path(COMPANION))
  await expectNames(['toBeAbove'])
  project.add({ 'size.js': '/** @typedef {string} Size */\nexport {}' })
  expect(await didRun()).toBe(true)
})

test('the arrival of a module that was missing does', async () => {
  const { project, didRun } = await start({
    'test/more.js': "import { expect } from 'vitest'\nimport * as late from './late.js'\nexpect.extend(late)",
  })
  project.add({ 'test/late.js': 'export const toBeLate = () => true' })
  await didRun()
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove', 'toBeLate'])
})

test('a change made while it runs is not lost', async () => {
  const { project, didRun } = await start()
  project.add({ 'test/setup.js': setupFile('toBeFirst') })
  await didRun(() => project.add({ 'test/setup.js': setupFile('toBeSecond') }))
  await didRun()
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeSecond'])
})
