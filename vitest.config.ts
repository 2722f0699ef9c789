import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Many tests start a compiler or a runner.
const timeouts = { testTimeout: 240_000, hookTimeout: 240_000 }

/** These register matchers and testers on the runner's own `expect`, so each file needs a fresh one. */
const BEHAVIOUR = ['test/{authoring,conformance,printing,matchers/suite}/**/*.test.js']
const NO_TESTS = ['**/fixtures/**', '**/node_modules/**']
// dist/ is loaded by Node, as it is from a user's node_modules.
const local = { ...timeouts, server: { deps: { external: [/\/dist\//] } } }

// `npm run test:full` tests every combination of versions, where the matrix tests pairs.
if (process.argv.join(' ').includes('--mode full')) process.env.FULL = '1'

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...local,
          name: 'local-behaviour',
          include: BEHAVIOUR,
          alias: { '#host': fileURLToPath(new URL('test/conformance/hosts/vitest.js', import.meta.url)) },
        },
      },
      {
        test: {
          ...local,
          name: 'local-tools',
          include: ['test/**/*.test.js'],
          exclude: [...BEHAVIOUR, 'test/{matrix,consumers,bench}/**', ...NO_TESTS],
          // The files share one loaded compiler, and the libraries that it has parsed.
          isolate: false,
          globalSetup: 'test/support/setup-local.js',
          setupFiles: 'test/support/open-compiler.js',
        },
      },
      {
        // The same tests of the tools, with the same expectations, on the other back end.
        test: {
          ...local,
          name: 'matrix-tools-on-7',
          include: ['test/{generate,doctor,init,migrate,cli}/**/*.test.js'],
          exclude: NO_TESTS,
          isolate: false,
          env: { LOCAL_CONSUMER: 'local-7' },
          globalSetup: 'test/support/setup-matrix.js',
          setupFiles: 'test/support/open-compiler.js',
        },
      },
      {
        test: {
          ...timeouts,
          name: 'matrix',
          include: ['test/matrix/**/*.test.js'],
          exclude: NO_TESTS,
          globalSetup: 'test/support/setup-matrix.js',
        },
      },
    ],
  },
})
