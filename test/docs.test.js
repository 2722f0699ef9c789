// Compiles and runs the manual. A code block's info string says what it is:
//   file=NAME project=ID   a file of that page's project ID, which must type-check and pass
//   ... fails              a test file that must fail, printing the project's `text` block
//   sh project=ID          its `npx matchwright` lines run first
//   excerpt                a fragment that is not run
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { consumer } from './support/consumer.js'
import { root } from './support/run.js'
import { strictConfig } from './support/typescript.js'

/** Its examples are run by the pack's own tests. */
const GENERATED = 'docs/matchers.md'
const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)]
const textOf = (page) => fs.readFileSync(path.join(root, page), 'utf8')

function blocksOf(page) {
  return [...textOf(page).matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm)].map(([, language, info, code]) => {
    const words = info.split(' ').filter(Boolean)
    const attributes = words.map((word) => (word.includes('=') ? word.split('=') : [word, true]))
    return { language, code, ...Object.fromEntries(attributes) }
  })
}

const filesIn = (blocks) => Object.fromEntries(blocks.map(({ file, code }) => [file, code]))

function defaultsFor(names) {
  const has = (pattern) => names.some((name) => pattern.test(name))
  const setupFiles = names.filter((name) => name.startsWith('vitest.setup.'))
  const config = strictConfig({ skipLibCheck: true, allowJs: true, checkJs: true, maxNodeModuleJsDepth: 0 })
  return {
    'package.json': { type: 'module', devDependencies: { vitest: '*', matchwright: '*' } },
    ...(!has(/^[jt]sconfig/) && { [has(/\.ts$/) ? 'tsconfig.json' : 'jsconfig.json']: config }),
    ...(!has(/^vitest\.config/) && {
      'vitest.config.js': `export default ${JSON.stringify({ test: { setupFiles } })}`,
    }),
  }
}

async function check(blocks) {
  const files = filesIn(blocks.filter(({ file, fails }) => file && !fails))
  const project = consumer('local').project(defaultsFor(Object.keys(files)), files)
  const shell = blocks.filter(({ language }) => language === 'sh').map(({ code }) => code)
  for (const [, args] of shell.join('').matchAll(/^npx matchwright ([^#\n]*)/gm)) {
    const { code, output } = await project.matchwright(args.trim().split(/ +/))
    expect(code, output).toBe(0)
  }
  const passing = await project.vitest(blocks.some(({ fails }) => fails) ? ['--passWithNoTests'] : [])
  expect(passing.code, passing.output).toBe(0)

  const failing = filesIn(blocks.filter(({ fails }) => fails))
  project.add(failing)
  const config = fs.existsSync(project.path('tsconfig.json')) ? 'tsconfig.json' : 'jsconfig.json'
  expect(await project.tsc(['-p', config, '--noEmit'])).toMatchObject({ output: '', code: 0 })
  for (const file of Object.keys(failing)) {
    expect((await project.vitest([file])).output).toContain(
      blocks.find(({ language }) => language === 'text').code,
    )
  }
}

describe.each(pages)('%s', (page) => {
  const blocks = page === GENERATED ? [] : blocksOf(page)

  test('each code block is run, or marked as an excerpt', () => {
    const code = blocks.filter(({ language }) => /^[jt]s$/.test(language))
    expect(code.filter(({ file, project, excerpt }) => !excerpt && !(file && project))).toEqual([])
  })

  test('its links lead somewhere', () => {
    const links = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link)
    expect(links.filter((link) => !fs.existsSync(path.join(root, path.dirname(page), link)))).toEqual([])
  })

  for (const id of new Set(blocks.map(({ project }) => project).filter(Boolean))) {
    test(`project ${id} type-checks and passes`, () => check(blocks.filter(({ project }) => project === id)))
  }
})
