import { defineConfig } from 'vitest/config'

// Many tests start a compiler or a runner.
const timeouts = { testTimeout: 240_000, hookTimeout: 240_000 }

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...timeouts,
          name: 'local',
          include: ['test/**/*.test.js'],
          exclude: [
            'test/matrix/**',
            'test/consumers/**',
            'test/bench/**',
            '**/fixtures/**',
            '**/node_modules/**',
          ],
          globalSetup: 'test/support/setup-local.js',
          // dist/ is loaded by Node, as it is from a user's node_modules.
          server: { deps: { external: [/\/dist\//] } },
          alias: { '#host': new URL('test/conformance/hosts/vitest.js', import.meta.url).pathname },
        },
      },
      {
        test: {
          ...timeouts,
          name: 'matrix',
          include: ['test/matrix/**/*.test.js'],
          exclude: ['**/fixtures/**', '**/node_modules/**'],
          globalSetup: 'test/support/setup-matrix.js',
        },
      },
    ],
  },
})
