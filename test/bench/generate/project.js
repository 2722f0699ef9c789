// A plain-JS project with `matchers` JSDoc matchers, used by `tests` test files that each test a module.
const PER_FILE = 10

const FORMS = [
  {
    tags: ['@param {number} received', '@param {number} limit', '@param {boolean} [orEqual]'],
    code: '(received, limit, orEqual) { return orEqual ? received >= limit : received > limit }',
    call: (name) => `expect(order.total).${name}(0)`,
  },
  {
    tags: ['@param {string} received', '@param {...string} words'],
    code: '(received, ...words) { return words.every((word) => received.includes(word)) }',
    call: (name) => `expect(order.id).${name}('order', '-')`,
  },
  {
    tags: [
      "@param {import('../src/types.js').Order} order",
      "@param {import('../src/types.js').State} state",
    ],
    code: '(order, state) { return this.matchers.toEqual(order.state, state) }',
    call: (name) => `expect(order).${name}('open')`,
  },
  {
    tags: ['@template {object} T', '@param {T} received', '@param {Partial<T>} part'],
    code: '(received, part) { return this.matchers.toMatchObject(received, part) }',
    call: (name) => `expect(order).${name}({ state: 'open' })`,
  },
]

const range = (length) => Array.from({ length }, (_, index) => index)
const formOf = (index) => FORMS[index % FORMS.length]

function matcherFile(file) {
  const members = range(PER_FILE).map((offset) => {
    const index = file * PER_FILE + offset
    const { tags, code } = formOf(index)
    return `  /**\n   * Checks rule ${index}.\n${tags.map((tag) => `   * ${tag}\n`).join('')}   */\n  toMeetRule${index}${code},`
  })
  return `import { defineMatchers } from 'matchwright'\n\nexport const matchers = defineMatchers({\n${members.join('\n')}\n})\n`
}

function sourceFile(file) {
  return `/**
 * @param {number} total
 * @returns {import('./types.js').Order}
 */
export const createOrder = (total) => ({ id: 'order-${file}', state: 'open', total })
`
}

/** What most of a suite is made of. */
const BUILT_IN = [
  "expect(order).toEqual({ id: expect.any(String), state: 'open', total: expect.any(Number) })",
  "expect([order].map(({ state }) => state)).toContain('open')",
  'expect(() => createOrder(order.total)).not.toThrow()',
  'expect(order.id).toMatch(/^order-/)',
]

function testFile(file, module, matchers, builtIns) {
  const tests = range(4).map((offset) => {
    const index = (file * 4 + offset) % matchers
    return `test('rule ${index}', () => {
  const order = createOrder(${offset + 1})
  expect(order.total).toBe(${offset + 1})
${BUILT_IN.slice(0, builtIns)
  .map((line) => `  ${line}\n`)
  .join('')}  ${formOf(index).call(`toMeetRule${index}`)}
})`
  })
  return `import { expect, test } from 'vitest'\nimport { createOrder } from '../src/order-${module}.js'\n\n${tests.join('\n\n')}\n`
}

function vitestConfig(plugin) {
  return `${plugin ? "import { matchwright } from 'matchwright/plugin'\n" : ''}import { defineConfig } from 'vitest/config'
export default defineConfig({ plugins: [${plugin ? 'matchwright()' : ''}], test: { setupFiles: ['test/setup.js'] } })
`
}

export function projectFiles({ matchers, tests, builtIns = 0 }) {
  const sets = range(matchers / PER_FILE)
  const modules = Math.ceil(tests / 10)
  return Object.fromEntries([
    ['package.json', { type: 'module', devDependencies: { vitest: '*' } }],
    [
      'jsconfig.json',
      {
        compilerOptions: {
          checkJs: true,
          strict: true,
          module: 'nodenext',
          skipLibCheck: true,
          maxNodeModuleJsDepth: 0,
          types: ['node'],
        },
        include: ['matchwright-env.d.ts', 'matchers', 'src', 'test'],
      },
    ],
    ['plain.config.js', vitestConfig(false)],
    ['plugin.config.js', vitestConfig(true)],
    [
      'src/types.js',
      "/** @typedef {'open' | 'paid'} State */\n/** @typedef {{ id: string, state: State, total: number }} Order */\nexport {}\n",
    ],
    [
      'test/setup.js',
      [
        "import { expect } from 'vitest'",
        ...sets.map((set) => `import { matchers as set${set} } from '../matchers/set-${set}.js'`),
        ...sets.map((set) => `expect.extend(set${set})`),
      ].join('\n'),
    ],
    ...sets.map((set) => [`matchers/set-${set}.js`, matcherFile(set)]),
    ...range(modules).map((file) => [`src/order-${file}.js`, sourceFile(file)]),
    ...range(tests).map((file) => [
      `test/order-${file}.test.js`,
      testFile(file, file % modules, matchers, builtIns),
    ]),
  ])
}
