import { execFileSync } from 'node:child_process'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { vitestConfig } from '../support/hosts.js'
import { root } from '../support/run.js'
import { runVitest } from '../support/runners.js'

/** What passed rightly on one of these must go on passing. */
const RELEASES = ['42609c9', 'c7a5996']

/** Builds each release's pack from the git history, and gives the module that lists them. */
async function addReleases(project) {
  for (const commit of RELEASES) {
    const input = execFileSync('git', ['archive', `--prefix=${commit}/`, commit, 'lib'], {
      cwd: root,
      maxBuffer: 2 ** 26,
    })
    execFileSync('tar', ['-x'], { cwd: project.dir, input })
    const entryPoints = [project.path(`${commit}/lib/entries/matchers.ts`)]
    await build({ entryPoints, outfile: project.path(`${commit}.js`), bundle: true, format: 'esm' })
  }
  const packs = RELEASES.map((commit) => `'${commit}': (await import('./${commit}.js')).matchers`)
  project.add({ 'releases.js': `export const RELEASES = { ${packs.join(', ')} }` })
}

test("the pack on real libraries' values, and beside each release", async () => {
  const config = vitestConfig(
    "{ include: ['*.cases.js'], isolate: false, maxWorkers: 1, testTimeout: 120_000 }",
  )
  const project = consumer('libraries').project('test/matchers/libraries', config)
  await addReleases(project)
  const { code, failed, passed, output } = await runVitest(project, [])
  expect({ code, failed }, output).toEqual({ code: 0, failed: 0 })
  expect(passed).toBeGreaterThan(130)
})
