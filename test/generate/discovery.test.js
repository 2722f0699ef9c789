import fs from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { planCompanion } from '../../lib/tools/generate/companion.ts'
import { loadProject } from '../../lib/tools/project/project.ts'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, createProject, generate, LEAN, namesIn, RESULT, setupFile } from './support.js'

const VITEST = "import { expect } from 'vitest'\n"
const PARAMS = '/** @param {string} _ @param {number} _size */'
const FN = `${PARAMS} (_, _size) => ${RESULT}`
const declared = (name) => `${PARAMS}\nfunction ${name}(_, _size) { return ${RESULT} }\n`

/** Each case is a folder, whose main file registers exactly the matchers `a` and `b`. */
const FOLLOWED = {
  'an inline object': (a, b) => ({ 'main.js': `${VITEST}expect.extend({ ${a}: ${FN}, ['${b}']: ${FN} })` }),
  'shorthand properties': (a, b) => ({
    'main.js': `${VITEST}${declared(a)}const ${b} = ${FN}\nexpect.extend({ ${a}, ${b} })`,
  }),
  'imported and spread objects': (a, b) => ({
    'a.js': `export default { ${a}: ${FN} }`,
    'b.js': `export const set = Object.freeze({ ${b}: ${FN} })`,
    'main.js': `${VITEST}import a from './a.js'\nimport { set as b } from './b.js'\nexpect.extend({ ...a, ...b })`,
  }),
  'a namespace import, through a barrel': (a, b) => ({
    'a.js': `${declared(a)}export { ${a} }\nexport const LIMIT = 1`,
    'b.js': `${PARAMS}\nexport default function (_, _size) { return ${RESULT} }`,
    'all.js': `export * from './a.js'\nexport { default as ${b} } from './b.js'`,
    'main.js': `${VITEST}import * as all from './all.js'\nexpect.extend(all)`,
  }),
  'require and module.exports': (a, b) => ({
    'a.cjs': `${declared(a)}module.exports = { ${a} }`,
    'b.cjs': `${PARAMS}\nexports.${b} = (_, _size) => ${RESULT}`,
    'main.cjs':
      "const { expect: e } = require('vitest')\nconst a = require('./a.cjs')\ne.extend(a)\ne.extend(require('./b.cjs'))",
  }),
  'module.exports, added to afterwards': (a, b) => ({
    'set.cjs': `module.exports = { ${a}: ${FN} }\n${PARAMS}\nmodule.exports.${b} = (_, _size) => ${RESULT}`,
    'main.cjs': "expect.extend(require('./set.cjs'))",
  }),
  'defineMatchers in CommonJS': (a, b) => ({
    'a.cjs': `const { defineMatchers } = require('matchwright')\nmodule.exports.set = defineMatchers({ ${a}: ${FN} })`,
    'b.cjs': `module.exports = require('matchwright').defineMatchers({ ${b}: ${FN} })`,
    'main.cjs': "const { set } = require('./a.cjs')\nexpect.extend({ ...set, ...require('./b.cjs') })",
  }),
  'members picked from a defined set': (a, b) => ({
    'set.js': `import { defineMatchers } from 'matchwright'\nexport const set = defineMatchers({ ${a}: ${FN}, other: ${FN}, unused: ${FN} })`,
    'main.js': `${VITEST}import { set } from './set.js'\nconst { ${a} } = set\nexpect.extend({ ${a}, ${b}: set.other })`,
  }),
  'a type annotation that hides the names': (a, b) => ({
    'main.ts': `${VITEST}type Set = Parameters<typeof expect.extend>[0]
      const a: Set = { ${a}: (_: string, _size: number) => ${RESULT} }
      expect.extend(a)
      expect.extend({ ${b}: (_: string, _size: number) => ${RESULT} } satisfies Set as Set)`,
  }),
  'members added afterwards': (a, b) => ({
    'main.js': `${VITEST}const set = {}\nset.${a} = ${FN}\nexpect.extend(Object.assign({}, set, { ${b}: ${FN} }))`,
  }),
  'members merged in and deleted afterwards': (a, b) => ({
    'main.ts': `${VITEST}const fn = (_: string, _size: number) => ${RESULT}
      const set: Record<string, typeof fn> = { ${a}: fn, toBeDeleted: fn }
      Object.assign(set, { ${b}: fn })
      delete set.toBeDeleted
      expect.extend(set)`,
  }),
  'a factory and an awaited import': (a, b) => ({
    'b.js': `export const ${b} = ${FN}`,
    'main.js': `${VITEST}const make = () => ({ ${a}: ${FN} })\nexpect.extend(make())\nexpect.extend(await import('./b.js'))`,
  }),
  "Matchwright's extend": (a, b) => ({
    'main.js': `import { extend as add } from 'matchwright'\nimport * as vitest from 'vitest'
      const more = [{ ${b}: ${FN} }]\nexport const expect = add(vitest.expect, { ${a}: ${FN} }, ...more)`,
  }),
  'a type tag on module.exports': (a, b) => ({
    'set.cjs': `/** @type {Record<string, (...args: any[]) => any>} */\nmodule.exports = { ${a}: ${FN}, ${b}: ${FN} }`,
    'main.cjs': "expect.extend(require('./set.cjs'))",
  }),
  'a type tag on module.exports, behind a variable': (a, b) => ({
    'a.cjs': `/** @type {Record<string, (...args: any[]) => any>} */\nmodule.exports = { ${a}: ${FN} }`,
    'b.cjs': `/** @type {Record<string, (...args: any[]) => any>} */\nexports.set = { ${b}: ${FN} }`,
    'main.cjs':
      "const a = require('./a.cjs')\nconst { set } = require('./b.cjs')\nexpect.extend({ ...a, ...set })",
  }),
  "functions held in the runner's own type": (a, b) => ({
    'main.ts': `${VITEST}import type { RawMatcherFn } from '@vitest/expect'
      const ${a}: RawMatcherFn = (_: string, _size: number) => ${RESULT}
      function own(_: string, _size: number) { return ${RESULT} }
      const ${b} = own as RawMatcherFn
      expect.extend({ ${a}, ${b} })`,
  }),
  'a loop over the entries of a module': (a, b) => ({
    'set.js': `${declared(a)}${declared(b)}export { ${a}, ${b} }`,
    'main.js': `${VITEST}import * as set from './set.js'
      for (const [name, matcher] of Object.entries(set)) if (typeof matcher === 'function') expect.extend({ [name]: matcher })`,
  }),
  'forEach over the keys of a set, and for…in': (a, b) => ({
    'main.js': `${VITEST}const first = { ${a}: ${FN} }\nconst second = { ${b}: ${FN} }
      Object.keys(first).forEach((name) => expect.extend({ [name]: first[name] }))
      for (const name in second) expect.extend({ [name]: second[name] })`,
  }),
  'a table of names, and one of rows': (a, b) => ({
    'main.js': `${VITEST}const KINDS = ['${a.slice(2)}']\nconst ROWS = [{ name: '${b}', check: ${FN} }]
      for (const kind of KINDS) expect.extend({\n${PARAMS}\n[\`to\${kind}\`](_, _size) { return ${RESULT} } })
      ROWS.forEach(({ name, check }) => expect.extend({ [name]: check }))`,
  }),
  'a set that a loop fills, and Object.fromEntries': (a, b) => ({
    'main.js': `${VITEST}const make = (_limit) => ${FN}\nconst set = {}
      for (const [name, limit] of [['${a}', 1]]) set[name] = make(limit)
      expect.extend({ ...set, ...Object.fromEntries(['${b}'].map((name) => [name, make(2)])) })`,
  }),
  'a constant that holds the global expect': (a, b) => ({
    'main.js': `const theirs = globalThis.expect\ntheirs.extend({ ${a}: ${FN}, ${b}: ${FN} })`,
  }),
  'a loop over sets': (a, b) => ({
    'main.js': `${VITEST}const first = { ${a}: ${FN} }\nfor (const set of [first, { ${b}: ${FN} }]) expect.extend(set)`,
  }),
  "an expect that is passed in, or is a test's own": (a, b) => ({
    'main.js': `import { test } from 'vitest'
      export const register = (expect) => expect.extend({ ${a}: ${FN} })
      test('', ({ expect: local }) => local['extend']({ ${b}: ${FN} }))`,
  }),
}

describe('sets that can be followed', () => {
  const cases = Object.entries(FOLLOWED).map(([title, write], index) => {
    const names = [`toA${index}`, `toB${index}`]
    return { title, names, folder: `case-${index}`, files: write(...names) }
  })
  let companion
  beforeAll(() => {
    const files = cases.flatMap(({ folder, files }) =>
      Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
    )
    companion = planCompanion(loadProject({ cwd: createProject(Object.fromEntries(files)).dir }))
  })

  test.each(cases)('$title', ({ names, folder }) => {
    const registrations = companion.registrations.filter(({ file }) => file.includes(`/${folder}/main.`))
    expect(registrations.flatMap(({ unresolved }) => unresolved.map(({ reason }) => reason))).toEqual([])
    expect(registrations.flatMap(({ matchers }) => matchers.map(({ name }) => name)).sort()).toEqual(names)
    for (const name of names)
      expect(companion.text).toMatch(
        new RegExp(`${name}: \\w+<T, (?:\\S+ )?string, \\(_size: number\\) => void>`),
      )
  })
})

test('what is not registered on expect is not declared', () => {
  const project = createProject({
    'setup.js': `import { expect, test } from 'vitest'
      import { defineMatchers } from 'matchwright'
      import { expect as browser } from 'other-runner'
      export const unregistered = defineMatchers({ toBeUnregistered: ${FN} })
      test.extend({ toBeAFixture: ${FN} })
      browser.extend({ toBeElsewhere: ${FN} })
      const schema = { extend: (shape) => shape }
      schema.extend({ toBeAField: ${FN} })
      const extend = (a, b) => ({ ...a, ...b })
      extend(expect, { toBeMerged: ${FN} })
      // expect.extend({ toBeCommented: ${FN} })
      expect.extend({ toBeReal: ${FN} })`,
  })
  expect(generate(project).warnings).toEqual([])
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeReal'])
})

test('a set that cannot be resolved is reported with its line, and the rest is kept', () => {
  const project = createProject({
    'setup.js': `${VITEST}import missing from './missing.js'
      expect.extend({ ...missing, toBeKnown: ${FN} })
      expect.extend({ [String(Math.random())]: ${FN} })
      expect.extend(Object.fromEntries([['toBeListed', ${FN}]]))
      expect.extend(Math.random() ? { toBeHeads: ${FN} } : { toBeTails: ${FN} })
      let swapped = { toBeFirst: ${FN} }
      swapped = {}
      expect.extend(swapped)
      const filled = { toBeInitial: ${FN} }
      for (const name of process.argv) filled[name] = ${FN}
      expect.extend(filled)
      const a = { ...b }, b = { ...a }
      expect.extend(a)
      for (const name of ['toBeKept', 'toBeSkipped']) if (name !== 'toBeSkipped') expect.extend({ [name]: ${FN} })
      for (const name of ['toBeFiltered'].filter(Math.random)) expect.extend({ [name]: ${FN} })`,
  })
  const places = generate(project).warnings.map((warning) =>
    /^(\S+) Cannot tell .* holds: (.*?)\. /.exec(warning)?.slice(1).join(' '),
  )
  expect(places).toEqual([
    'setup.js:3: it has no type, or comes from a module that cannot be found',
    'setup.js:4: the name is computed at run time',
    'setup.js:5: its type lists no matchers by name',
    'setup.js:6: its members depend on a condition',
    'setup.js:9: the variable is assigned more than once',
    'setup.js:11: the name is computed at run time',
    'setup.js:13: it is defined in terms of itself',
    'setup.js:15: the name is computed at run time',
    'setup.js:16: the name is computed at run time',
  ])
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeInitial', 'toBeKnown'])
})

test('a registration counts when only an import reaches its file, and the code is never run', () => {
  const project = createProject({
    'jsconfig.json': {
      ...strictConfig({ ...LEAN, paths: { '@/*': ['./support/*'] } }),
      include: ['test', '*.d.ts'],
    },
    'test/a.test.js': "import '@/index.js'",
    'support/index.js':
      "import './register.js'\nimport fs from 'node:fs'\nfs.writeFileSync(new URL('../ran', import.meta.url), '')",
    'support/register.js': setupFile(),
    'support/never-imported.js': setupFile('toBeUnseen'),
  })
  generate(project)
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
  expect(fs.existsSync(project.path('ran'))).toBe(false)
})

test('files that cannot matter stay out of the program, even when they do not parse', () => {
  const project = createProject({ 'setup.js': setupFile(), 'a.test.js': `${VITEST}expect(1).toBeAbove(` })
  const { compilation, names } = planCompanion(loadProject({ cwd: project.dir }))
  expect(names).toEqual(['toBeAbove'])
  expect(compilation.program.getSourceFile(project.path('a.test.js'))).toBeUndefined()
})

test('a name with two signatures gets both, and a warning; a repeat of the same is one member', () => {
  const project = createProject({
    'a.js': setupFile(),
    'b.js': setupFile(),
    'c.js': setupFile('toBeAbove', 'string'),
  })
  expect(generate(project).warnings).toEqual([
    expect.stringMatching(/^c\.js:8: toBeAbove is also registered with another signature, at a\.js:8\./),
  ])
  expect(project.read(COMPANION).match(/\(limit: \w+\)/g)).toEqual(['(limit: number)', '(limit: string)'])
})
