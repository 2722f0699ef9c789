import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Many tests start a compiler or a runner.
const timeouts = { testTimeout: 240_000, hookTimeout: 240_000 }

/** These register matchers and testers on the runner's own `expect`, so each file needs a fresh one. */
const BEHAVIOUR = ['test/{authoring,conformance,printing,matchers/suite}/**/*.test.js']
/** The slowest tests of the tools, which would take `npm test` past three minutes. */
const SLOW = [
  'test/cli/*.test.js',
  'test/generate/standalone*.test.js',
  'test/{init,migrate}/{projects,children,read-only}.test.js',
]
const NO_TESTS = ['**/fixtures/**', '**/node_modules/**']
// dist/ is loaded by Node, as it is from a user's node_modules.
const local = { ...timeouts, server: { deps: { external: [/\/dist\//] } } }

const toolsInMatrix = (name: string, consumer: string, include: string[]) => ({
  test: {
    ...local,
    name,
    include,
    exclude: NO_TESTS,
    isolate: false,
    env: { LOCAL_CONSUMER: consumer },
    globalSetup: 'test/support/setup-matrix.js',
    setupFiles: 'test/support/open-compiler.js',
  },
})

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
          exclude: [...BEHAVIOUR, ...SLOW, 'test/{matrix,consumers,bench}/**', ...NO_TESTS],
          // The files share one loaded compiler, and the libraries that it has parsed.
          isolate: false,
          globalSetup: 'test/support/setup-local.js',
          setupFiles: 'test/support/open-compiler.js',
        },
      },
      toolsInMatrix('matrix-tools-on-6', 'local', SLOW),
      // The same tests, with the same expectations, on the other back end.
      toolsInMatrix('matrix-tools-on-7', 'local-7', ['test/{generate,doctor,init,migrate,cli}/**/*.test.js']),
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
