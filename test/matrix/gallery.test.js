import fs from 'node:fs'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { runSuite, vitestConfig } from '../support/hosts.js'

const read = (file) => fs.readFileSync(new URL(`../matchers/${file}`, import.meta.url), 'utf8')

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
  const source = read('gallery/failures.cases.js')
  const { output } = await runSuite(host, HOSTS[host].config, { 'gallery.test.js': source })
  await expectGallery(host, source, output, HOSTS[host].heading)
})

test("what Vitest prints for real libraries' values", async () => {
  const source = read('libraries/gallery.js')
  const files = { 'gallery.test.js': source, 'specimens.js': read('libraries/specimens.js') }
  const { output } = await consumer('libraries').project(files).vitest()
  await expectGallery('libraries', source, output, HOSTS.vitest4.heading)
})

async function expectGallery(name, source, output, heading) {
  const titles = [...source.matchAll(/^test\((['"])(.*?)\1/gm)].map(([, , title]) => title)
  // Each failure, up to the place in the code.
  const failures = output
    .split(heading)
    .slice(1)
    .map((block) => block.split(/^ +(❯ |at |>? ?\d+ ?\|)/m)[0].trimEnd())
  expect(failures.map((failure) => failure.split('\n')[0])).toEqual(titles)
  expect(failures.filter((failure) => failure.split('\n').length > SCREEN)).toEqual([])
  await expect(failures.map((failure) => `## ${failure}\n`).join('\n')).toMatchFileSnapshot(
    `__snapshots__/gallery-${name}.txt`,
  )
}
