import fs from 'node:fs'
import { expect, test } from 'vitest'
import { runSuite, vitestConfig } from '../support/hosts.js'

const source = fs.readFileSync(new URL('../matchers/gallery/failures.cases.js', import.meta.url), 'utf8')
const titles = [...source.matchAll(/^test\('(.*?)'/gm)].map(([, title]) => title)

const SCREEN = 40

const HOSTS = {
  vitest4: {
    config: vitestConfig("{ globals: true, setupFiles: ['matchwright/vitest'] }"),
    heading: /^ FAIL {2}gallery\.test\.js > /m,
  },
  jest30: {
    config: { 'jest.config.json': { transform: {}, setupFilesAfterEnv: ['matchwright/jest'] } },
    heading: /^ {2}● /m,
  },
}

test.each(Object.keys(HOSTS))('what %s prints for realistic failures', async (host) => {
  const { config, heading } = HOSTS[host]
  const { output } = await runSuite(host, config, { 'gallery.test.js': source })
  // Each failure, up to the place in the code.
  const failures = output
    .split(heading)
    .slice(1)
    .map((block) => block.split(/^ +(❯ |at |>? ?\d+ ?\|)/m)[0].trimEnd())
  expect(failures.map((failure) => failure.split('\n')[0])).toEqual(titles)
  expect(failures.filter((failure) => failure.split('\n').length > SCREEN)).toEqual([])
  await expect(failures.map((failure) => `## ${failure}\n`).join('\n')).toMatchFileSnapshot(
    `__snapshots__/gallery-${host}.txt`,
  )
})
