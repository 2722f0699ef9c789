import { expect, test } from 'vitest'
import { eachOf, isFull } from '../support/combinations.js'
import { browserConfig, HOSTS, runSuite, vitestConfig } from '../support/hosts.js'

async function conforms(host, ...extras) {
  const { code, output, passed, failed } = await runSuite(host, 'test/conformance', ...extras)
  expect({ code, failed }, output).toEqual({ code: 0, failed: 0 })
  expect(passed).toBeGreaterThan(100)
}

test.each(HOSTS)('%s', (host) =>
  // The sweep of the built-ins takes seconds, and is the same in every mode of a host.
  / (as|with|in|under Mocha)\b/.test(host) ? conforms(host) : conforms(host, 'test/consumers/built-ins'),
)

test('storybook11 in a browser', () => conforms('storybook11', browserConfig('storybook11')))

const VITESTS = ['vitest3', 'vitest4', 'vitest5']
const MODES = {
  threads: "{ pool: 'threads' }",
  vmThreads: "{ pool: 'vmThreads' }",
  'isolate: false': '{ isolate: false, fileParallelism: false }',
  projects: "{ projects: [{ test: { name: 'a' } }, { test: { name: 'b', pool: 'threads' } }] }",
}

test.each(eachOf(VITESTS, Object.keys(MODES)))('%s with %s', (host, mode) =>
  conforms(host, vitestConfig(MODES[mode])),
)

test.each(isFull ? VITESTS : ['vitest4'])('%s in jsdom beside jest-dom', (host) =>
  conforms(host, vitestConfig("{ environment: 'jsdom', setupFiles: ['./setup.js'] }"), {
    'setup.js': "import '@testing-library/jest-dom/vitest'",
    'dom.test.js': `import { expect, test } from 'vitest'
        import { defineMatchers } from 'matchwright'
        expect.extend(defineMatchers({
          toBePrimary(element) { return this.matchers.toHaveClass(element, 'primary') },
          toBeRefused: () => false,
        }))
        test('delegates to jest-dom', () => {
          const button = document.createElement('button')
          expect(button).not.toBePrimary()
          expect(() => expect(button).toBePrimary()).toThrow('Expected the element to have class')
          button.className = 'primary'
          expect(button).toBePrimary()
          expect(() => expect(button).toBeRefused()).toThrow('expected <button class="primary"></button> to be')
          expect(() => expect(5).not.toBePrimary()).toThrow('must be an HTMLElement')
        })`,
  }),
)

test.each(isFull ? VITESTS : ['vitest3', 'vitest5'])('%s in browser mode', (host) =>
  conforms(host, browserConfig(host)),
)
