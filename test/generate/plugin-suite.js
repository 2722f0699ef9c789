// The plugin's behaviour, to run on each version of Vitest.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { startInBackground } from '../cli/background.js'
import { consumer } from '../support/consumer.js'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, LEAN, MANIFEST, namesIn, setupFile } from './support.js'

const SETUP = "setupFiles: ['./setup.js']"

export function pluginConfig(options = '', testOptions = SETUP) {
  return `import { matchwright } from 'matchwright/plugin'
    import { defineConfig } from 'vitest/config'
    export default defineConfig({ plugins: [matchwright(${options})], test: { ${testOptions} } })`
}

export function pluginProject(name, files) {
  return consumer(name).project({
    'package.json': MANIFEST,
    'jsconfig.json': { ...strictConfig(LEAN), exclude: ['vitest.config.*'] },
    'vitest.config.js': pluginConfig(),
    'setup.js': setupFile(),
    'a.test.js': "import { expect, test } from 'vitest'\ntest('a', () => expect(2).toBeAbove(1))",
    ...files,
  })
}

export const linesOf = ({ output }) => output.match(/\[matchwright\].*/g) ?? []

export function testPlugin(name) {
  test('writes once in a run, and in CI reports a stale file, fails and leaves it', async () => {
    const project = pluginProject(name)
    const first = await project.vitest()
    expect(linesOf(first)).toEqual([`[matchwright] Wrote ${COMPANION} (1 matcher).`])
    expect(first.code).toBe(0)

    project.add({ 'setup.js': setupFile('toBeAbove', 'string') })
    const stale = await project.vitest([], { CI: 'true' })
    expect(linesOf(stale)).toEqual([expect.stringContaining(`error: ${COMPANION} is stale`)])
    expect(stale).toMatchObject({ code: 1, output: expect.stringMatching(/Tests +1 passed/) })
    expect(project.read(COMPANION)).toContain('(limit: number)')
  })

  test('in watch mode, follows a matcher from a root config that lists projects', async () => {
    const projects = `projects: [{ test: { name: 'a', ${SETUP} } }, { extends: true, test: { name: 'b', ${SETUP} } }]`
    await expectToFollow(pluginProject(name, { 'vitest.config.js': pluginConfig('', projects) }))
  })

  test("in watch mode, follows a matcher from a project's own config", async () => {
    const files = { 'vitest.config.js': "export default { test: { projects: ['vitest.unit.config.js'] } }" }
    await expectToFollow(pluginProject(name, { ...files, 'vitest.unit.config.js': pluginConfig() }))
  })
}

async function expectToFollow(project) {
  const vitest = startInBackground(project, [project.consumer.bin('vitest'), '--watch'])
  await vitest.next('Waiting for file changes')
  fs.appendFileSync(
    project.path('setup.js'),
    "expect.extend({ toBeAdded: () => ({ pass: true, message: () => '' }) })",
  )
  await vitest.next(`Wrote ${COMPANION} (2 matchers)`)
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove', 'toBeAdded'])
}
