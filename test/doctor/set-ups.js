// Builds set-ups at random, each from a way to register, a condition, an import form and a config layout.
// A part is marked `sure` where reading alone should vouch for it. Whether a set-up works is for the runner to say.

/** Each wraps the statement that registers. */
const WAYS = {
  'at the top level': { sure: true, wrap: (code) => code },
  'in a function that is called': {
    sure: true,
    wrap: (code) => `function install() {\n${code}\n}\ninstall()`,
  },
  'in a function that is invoked in place': { sure: true, wrap: (code) => `;(() => {\n${code}\n})()` },
  'in beforeAll': { sure: true, wrap: (code) => `beforeAll(() => {\n${code}\n})` },
  'in a function that beforeEach is given': {
    sure: true,
    wrap: (code) => `const install = () => {\n${code}\n}\nbeforeEach(install)`,
  },
  'in afterAll': { wrap: (code) => `afterAll(() => {\n${code}\n})` },
  'in a function that is only mentioned': {
    wrap: (code) => `function install() {\n${code}\n}\nvoid [install]`,
  },
  'in a function that nothing mentions': { wrap: (code) => `function install() {\n${code}\n}` },
  'in a function that an uncalled one calls': {
    wrap: (code) => `function install() {\n${code}\n}\nfunction outer() {\ninstall()\n}`,
  },
  'in a callback of forEach': { wrap: (code) => `;[1].forEach(() => {\n${code}\n})` },
  'after an early return': { wrap: (code) => `;(() => {\nif (!process.env.UNSET) return\n${code}\n})()` },
}

/** Each wraps the statement that registers, or the one that imports it. */
const CONDITIONS = {
  always: { sure: true, wrap: (code) => code },
  'if a variable is unset': { wrap: (code) => `if (!process.env.UNSET) {\n${code}\n}` },
  'if a variable is set': { wrap: (code) => `if (process.env.UNSET) {\n${code}\n}` },
  'if the script sets a variable': { wrap: (code) => `if (process.env.SECOND) {\n${code}\n}` },
  'if there is a document': { wrap: (code) => `if ('document' in globalThis) {\n${code}\n}` },
  'if the test asks for a document': {
    wrap: (code) => `if ('document' in globalThis) {\n${code}\n}`,
    hasDocument: true,
  },
  'in a try that ends well': { wrap: (code) => `try {\n${code}\n} catch {}` },
  'in a try that fails first': { wrap: (code) => `try {\nJSON.parse('')\n${code}\n} catch {}` },
  'in a loop over nothing': { wrap: (code) => `for (const _ of Object.keys({})) {\n${code}\n}` },
  'after a throw': { wrap: (code) => `JSON.parse('')\n${code}`, throws: true },
}

/** How the setup file comes by the module that registers. Only a call can stand under a condition. */
const IMPORTS = {
  vitest: {
    'in the setup file itself': { sure: true },
    'by an import for its effect': { sure: true, line: "import './register.js'" },
    'by an import of a value': { sure: true, line: "import { value } from './register.js'\nvoid value" },
    'by an unused import': { line: "import { value } from './register.js'" },
    'by an import that is used as a type': {
      line: "import { value } from './register.js'\nexport type V = typeof value",
    },
    'by import type': { line: "import type {} from './register.js'" },
    'by export *': { sure: true, line: "export * from './register.js'" },
    'by an awaited import()': { sure: true, line: "await import('./register.js')", isCall: true },
    'by a computed import()': {
      line: "await import(/* @vite-ignore */ ['.', 'register.ts'].join('/'))",
      isCall: true,
    },
    'by an import of a mock': {
      line: "import { vi } from 'vitest'\nimport './register.js'\nvi.mock('./register.js', () => ({}))",
    },
  },
  jest: {
    'in the setup file itself': { sure: true },
    'by require()': { sure: true, line: "require('./register.js')", isCall: true },
    'by require() of a value': {
      sure: true,
      line: "const { value } = require('./register.js')",
      isCall: true,
    },
    'by requireActual()': { sure: true, line: "jest.requireActual('./register.js')", isCall: true },
    'by a computed require()': { line: "require(['.', 'register.js'].join('/'))", isCall: true },
    'by require() in a function': { line: "exports.load = () => require('./register.js')", isCall: true },
    'by require() of a mock': { line: "jest.mock('./register.js', () => ({}))\nrequire('./register.js')" },
  },
}

const LAYOUTS = {
  'an inline project': { sure: true },
  'a project with a config file': { sure: true, hasFile: true },
  'a project with a pattern of its own': { sure: true, hasPattern: true },
  "a project of a second script's config": { sure: true, isSecond: true },
  'a project that lacks the setup file': { lacksSetup: true },
}

/** Deals the entries in a seeded order, and each once before any comes again. `plain` more are the first entry. */
function dealer(parts, random, plain = 0) {
  const entries = Object.entries(parts).map(([title, part]) => ({ title, ...part }))
  let deck = []
  return () => {
    if (deck.length === 0) {
      deck = [...entries, ...Array(plain).fill(entries[0])]
        .map((entry) => [random(), entry])
        .sort(([a], [b]) => a - b)
    }
    return deck.pop()[1]
  }
}

/** One project that holds `count` set-ups, each a project of the runner with a folder and a matcher of its own. */
export function buildSetUps(runner, seed, count) {
  let state = seed
  const random = () => (state = (state * 48_271) % 2_147_483_647)
  // Without the extra plain parts, nearly every set-up would fail for one reason or another.
  const dealers = [
    dealer(WAYS, random, 9),
    dealer(CONDITIONS, random, 10),
    dealer(IMPORTS[runner], random, 3),
    dealer(LAYOUTS, random, 3),
  ]
  const setUps = Array.from({ length: count }, (_, index) => {
    const parts = dealers.map((deal) => deal())
    const id = `case${String(index).padStart(2, '0')}`
    return {
      id,
      title: parts.map(({ title }) => title).join(', '),
      isSure: parts.every(({ sure }) => sure),
      throws: parts[1].throws,
      isSecond: parts[3].isSecond,
      ...filesOf(runner, id, ...parts),
    }
  })

  const configOf = (isSecond) => {
    const projects = setUps.filter((setUp) => Boolean(setUp.isSecond) === isSecond).map(({ entry }) => entry)
    return `export default ${JSON.stringify(runner === 'jest' ? { projects } : { test: { projects } })}`
  }
  const files = Object.assign({}, ...setUps.map((setUp) => setUp.files), {
    'package.json': {
      type: runner === 'jest' ? 'commonjs' : 'module',
      scripts: { test: runner, second: `SECOND=1 ${runner} --config second.config.mjs` },
    },
    [`${runner}.config.mjs`]: configOf(false),
    'second.config.mjs': configOf(true),
    ...(runner === 'jest' && { 'with-document.js': JEST_ENVIRONMENT }),
  })
  return { setUps, files }
}

const JEST_ENVIRONMENT = `module.exports = class extends require('jest-environment-node').TestEnvironment {
  async setup() {
    this.global.document = {}
  }
}`

function filesOf(runner, id, way, condition, form, layout) {
  const isJest = runner === 'jest'
  const extension = isJest ? 'js' : 'ts'
  const name = `toBe_${id}`
  const imports = isJest ? '' : "import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'\n"
  const extend = `expect.extend({ ${name}: () => ({ pass: true, message: () => '' }) })`
  const registering = imports + way.wrap(form.isCall ? extend : condition.wrap(extend))
  const environment = isJest ? '/** @jest-environment ../with-document.js */' : '// @vitest-environment jsdom'
  const testFile = layout.hasPattern ? 'a.check.js' : 'a.test.js'

  const setupFiles = layout.lacksSetup ? [] : [`./setup.${extension}`]
  const options = isJest
    ? {
        displayName: id,
        setupFilesAfterEnv: setupFiles,
        ...(layout.hasPattern && { testRegex: 'check\\.js$' }),
      }
    : { name: id, setupFiles, ...(layout.hasPattern && { include: ['*.check.js'] }) }
  const inline = isJest ? { ...options, rootDir: id } : { test: { ...options, root: id } }
  const configFile = `${id}/${runner}.config.mjs`
  const files = {
    [`${id}/setup.${extension}`]: form.line
      ? `${form.isCall ? condition.wrap(form.line) : form.line}\n${isJest ? '' : 'export {}'}`
      : registering,
    ...(form.line && {
      [`${id}/register.${extension}`]: `${registering}\n${isJest ? 'exports.value' : 'export const value'} = 1`,
    }),
    [`${id}/${testFile}`]: `${condition.hasDocument ? environment : ''}\n${imports}test('${id}', () => { expect(1).${name}() })`,
    ...(layout.hasFile && {
      [configFile]: `export default ${JSON.stringify(isJest ? options : { test: options })}`,
    }),
  }
  return { files, entry: layout.hasFile ? `./${configFile}` : inline }
}
