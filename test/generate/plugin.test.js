import fs from 'node:fs'
import { expect, test } from 'vitest'
import { linesOf, pluginConfig, pluginProject } from './plugin-project.js'

test('a run in which no matcher changed loads no compiler, in CI or out', async () => {
  // Every thread that a run starts is announced to the main one.
  const spy = "process.on('worker', () => console.error('[matchwright] THREAD'))\n"
  const project = pluginProject('local', { 'vitest.config.js': spy + pluginConfig() })
  expect(linesOf(await project.vitest())).toContain('[matchwright] THREAD')
  fs.appendFileSync(project.path('a.test.js'), "\ntest('b', () => expect(3).toBeAbove(1))")
  for (const env of [{}, { CI: 'true' }]) {
    const run = await project.vitest([], env)
    expect([run.code, linesOf(run)]).toEqual([0, []])
  }
})
