// Compiles and runs the manual. A code block's info string says what it is:
//   file=NAME project=ID   a file of that page's project ID, which must type-check and pass; A,B puts it in two
//   ... fails              a test file that must fail, printing the project's `text` block
//   ... rejected           a file that must not compile, with the project's `text` block as the error
//   sh project=ID          its `npx matchwright` lines run first
//   ... on=TOOLCHAIN       on any of its blocks: the project needs that toolchain, and so runs in the matrix
//   excerpt                code that is shown as wrong, and is not run
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { consumer } from './consumer.js'
import { playwrightConfig } from './hosts.js'
import { root } from './run.js'
import { runBun, runNodeTest, runPlaywright, runRstest } from './runners.js'
import { typeErrorsOf } from './type-check.js'
import { strictConfig } from './typescript.js'

/** Its examples are run by the pack's own tests. */
const GENERATED = 'docs/matchers.md'
export const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)]
export const textOf = (page) => fs.readFileSync(path.join(root, page), 'utf8')

export function blocksOf(page) {
  if (page === GENERATED) return []
  return [...textOf(page).matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm)].map(([, language, info, code]) => {
    const words = info.split(' ').filter(Boolean)
    const attributes = words.map((word) => (word.includes('=') ? word.split('=') : [word, true]))
    return { language, code, ...Object.fromEntries(attributes) }
  })
}

/** The projects of every page, each with the consumer that it runs on. */
export const projects = pages.flatMap((page) => {
  const all = blocksOf(page)
  const idsOf = ({ project }) => project?.split(',') ?? []
  return [...new Set(all.flatMap(idsOf))].map((id) => {
    const blocks = all.filter((block) => idsOf(block).includes(id))
    return { page, id, blocks, on: blocks.find(({ on }) => on)?.on ?? 'local' }
  })
})

const filesIn = (blocks) => Object.fromEntries(blocks.map(({ file, code }) => [file, code]))

const JEST_PACKAGE = { 'package.json': { devDependencies: { jest: '*', matchwright: '*' } } }

/** The toolchains whose tests are run by neither Vitest nor Jest. */
const OTHER_RUNNERS = {
  playwright: (project) => runPlaywright(project.add(playwrightConfig()), []),
  bun: (project) => runBun(project, []),
  rstest: (project) => runRstest(project, []),
  expect: (project) => runNodeTest(project, []),
}

function defaultsFor(names, on) {
  const has = (pattern) => names.some((name) => pattern.test(name))
  const setupFiles = names.filter((name) => name.startsWith('vitest.setup.'))
  const config = strictConfig({ skipLibCheck: true, allowJs: true, checkJs: true, maxNodeModuleJsDepth: 0 })
  if (on === 'bun') config.compilerOptions.types = ['bun']
  return {
    'package.json': { type: 'module', devDependencies: { vitest: '*', matchwright: '*' } },
    ...(!has(/^[jt]sconfig/) && { [has(/\.ts$/) ? 'tsconfig.json' : 'jsconfig.json']: config }),
    ...(!has(/^vitest\.config/) && {
      'vitest.config.js': `export default ${JSON.stringify({ test: { setupFiles } })}`,
    }),
  }
}

export async function check({ blocks, on }) {
  const files = filesIn(blocks.filter(({ file, fails, rejected }) => file && !fails && !rejected))
  const isJest = 'jest.config.js' in files
  const project = consumer(on).project(isJest ? JEST_PACKAGE : defaultsFor(Object.keys(files), on), files)
  const shell = blocks.filter(({ language }) => language === 'sh').map(({ code }) => code)
  for (const [, args] of shell.join('').matchAll(/^npx matchwright ([^#\n]*)/gm)) {
    const { code, output } = await project.matchwright(args.trim().split(/ +/))
    expect(code, output).toBe(0)
  }
  const args = blocks.some(({ fails, rejected }) => fails || rejected) ? ['--passWithNoTests'] : []
  const passing = await (OTHER_RUNNERS[on]?.(project) ?? (isJest ? project.jest(args) : project.vitest(args)))
  expect(passing.code, passing.output).toBe(0)

  const failing = filesIn(blocks.filter(({ fails }) => fails))
  project.add(failing)
  const config = fs.existsSync(project.path('tsconfig.json')) ? 'tsconfig.json' : 'jsconfig.json'
  if (on === 'local') expect(typeErrorsOf(project, config)).toBe('')
  else expect(await project.tsc(['-p', config, '--noEmit'])).toMatchObject({ output: '', code: 0 })
  const printed = blocks.find(({ language }) => language === 'text')?.code
  for (const file of Object.keys(failing)) expect((await project.vitest([file])).output).toContain(printed)
  for (const { file, code } of blocks.filter(({ rejected }) => rejected)) {
    expect(typeErrorsOf(project.add({ [file]: code }), config)).toContain(printed)
  }
}
