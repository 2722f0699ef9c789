import { expect, test } from 'vitest'
import { runSuite, vitestConfig } from '../support/hosts.js'
import { casesIn, isJest } from '../support/outcomes.js'

const source = casesIn('composed')
const titles = [...source.matchAll(/^test\('(.*?)'/gm)].map(([, title]) => title)

test.each(['vitest4', 'vitest5', 'jest30'])(
  'what %s prints for composed and asymmetric failures',
  async (host) => {
    const config = isJest(host)
      ? { 'jest.config.json': { transform: {}, setupFilesAfterEnv: ['matchwright/jest'] } }
      : vitestConfig("{ globals: true, setupFiles: ['matchwright/vitest'] }")
    const { output } = await runSuite(host, config, { 'gallery.test.js': source })
    // Each failure, up to the place in the code.
    const failures = output
      .split(isJest(host) ? /^ {2}● /m : /^ FAIL {2}gallery\.test\.js > /m)
      .slice(1)
      .map((block) => block.split(/^ +(❯ |at |>? ?\d+ ?\|)/m)[0].trimEnd())
    expect(failures.map((failure) => failure.split('\n')[0])).toEqual(titles)
    await expect(failures.map((failure) => `## ${failure}\n`).join('\n')).toMatchFileSnapshot(
      `__snapshots__/composed-${host}.txt`,
    )
  },
)
