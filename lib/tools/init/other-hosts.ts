// The hosts that init cannot set up. It prints their steps, and keeps out of their way.
import { HOST_LIST } from '../../hosts/list.js'
import { addCommand, addMatchwrightCommand } from '../project/commands.js'
import { findFiles } from '../project/find-files.js'
import { dependsOn, type Package } from '../project/package.js'
import { findPackage } from '../project/packages.js'
import { absolute, relative } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { emptyOutcome, type Outcome, type Step } from './outcome.js'

export type OtherHost = Extract<(typeof HOST_LIST)[number], { name: keyof typeof COMMANDS }>

/** How a script starts each host's tests. The hosts that are likeliest to run a project's unit tests come first. */
const COMMANDS = {
  rstest: /\brstest\b/,
  bun: /\bbun (?:--\S+ )*test\b/,
  expect: /\b(?:node|tsx)\b[^&|;]* --test\b|\bmocha\b/,
  playwright: /\bplaywright test\b/,
  storybook: /\btest-storybook\b/,
}

const OTHER_HOSTS = Object.keys(COMMANDS).flatMap((name) =>
  HOST_LIST.filter((host): host is OtherHost => host.name === name),
)

export const OTHER_HOSTS_PAGE = 'node_modules/matchwright/docs/other-hosts.md'

/** The other hosts that the package starts or depends on. The one in its `test` script comes first. */
export function otherHostsOf(pkg: Package): OtherHost[] {
  const isUsed = (host: OtherHost): boolean =>
    isStarted(pkg, host) ||
    host.packages.some((name) => dependsOn(pkg, name)) ||
    (host.name === 'expect' && dependsOn(pkg, 'mocha'))
  const isMain = ({ name }: OtherHost): number => Number(COMMANDS[name].test(pkg.scripts.test ?? ''))
  return OTHER_HOSTS.filter(isUsed).toSorted((a, b) => isMain(b) - isMain(a))
}

export function isStarted({ scripts }: Package, { name }: OtherHost): boolean {
  return Object.values(scripts).some((script) => COMMANDS[name].test(script))
}

const FOREIGN_MODULES = [
  ...OTHER_HOSTS.flatMap(({ name, modules }) => (name === 'expect' ? [] : modules)),
  'node:test',
]

export function isForeignTest(file: string): boolean {
  const text = readText(file) ?? ''
  return (
    /\.stories\.\w+$/.test(file) ||
    FOREIGN_MODULES.some((name) => text.includes(`'${name}'`) || text.includes(`"${name}"`))
  )
}

/** The folders in which another runner would take a new test for its own. */
export function foreignFolders({ root }: Package): string[] {
  const named = findFiles(root, ['playwright*.config.*']).flatMap(
    (file) => /\btestDir\b.*?['"`]([^'"`]+)/.exec(readText(file) ?? '')?.[1] ?? [],
  )
  const inUse = findFiles(root, ['**/*.{spec,test}.*'], { depth: 3 })
    .filter(isForeignTest)
    .map((file) => absolute(file, '..'))
  return [...named.map((folder) => absolute(root, folder)), ...inUse].filter(
    (folder) => relative(root, folder) !== '',
  )
}

export function stepsFor(pkg: Package, host: OtherHost, language: 'ts' | 'js'): Outcome {
  const [module] = host.modules
  const isTyped = language === 'ts'
  // Playwright and the bundlers take `import` in any package. Node takes it only in a module.
  const mark = host.name === 'expect' && pkg.manifest.type !== 'module' ? 'm' : ''
  const install = [
    ...(findPackage(pkg.root, 'matchwright') ? [] : [addMatchwrightCommand(pkg)]),
    ...(host.name === 'expect' && !findPackage(pkg.root, 'expect') ? [addCommand(pkg, ['expect'])] : []),
  ]
  const toDo: Step[] = [
    ...(install.length > 0 ? [{ text: 'Install what the new file imports:', code: install }] : []),
    {
      text: `Create expect.${mark}${language} beside your tests:`,
      code: [
        `import { expect as base } from '${module}'`,
        "import { defineMatchers, extend } from 'matchwright'",
        '',
        'const matchers = defineMatchers({',
        ...(isTyped ? [] : ['  /** @param {number} year */']),
        `  toBeLeapYear(year${isTyped ? ': number' : ''}) {`,
        '    return new Date(year, 1, 29).getMonth() === 1',
        '  },',
        '})',
        '',
        'export const expect = extend(base, matchers)',
      ],
    },
    {
      text: `Have your tests take expect from it, in place of '${module}':`,
      code: [
        `import { expect } from './expect.${mark}js'`,
        '',
        `${host.name === 'storybook' ? 'await ' : ''}expect(2024).toBeLeapYear()`,
      ],
    },
  ]
  const notes = [`Init sets up only Vitest and Jest, so nothing was changed. ${OTHER_HOSTS_PAGE} has more.`]
  return { ...emptyOutcome(host.name === 'expect' ? 'node:test or Mocha' : host.title), notes, toDo }
}
