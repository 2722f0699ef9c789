// A project that has the plugin in its config.
import { consumer } from '../support/consumer.js'
import { strictConfig } from '../support/typescript.js'
import { LEAN, MANIFEST, setupFile } from './support.js'

export const SETUP = "setupFiles: ['./setup.js']"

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
