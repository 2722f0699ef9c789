// Two packages' standalone declarations, used together on each host.
import fs from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { HOST_LIST } from '../../lib/hosts/list.ts'
import { consumer } from '../support/consumer.js'
import { allTypeErrorsOf } from '../support/type-check.js'
import { COMPILERS, strictConfig } from '../support/typescript.js'

const HOSTS = HOST_LIST.filter(({ hasTypesEntry }) => hasTypesEntry)
const moduleOf = (host) => HOSTS.find(({ name }) => name === host).modules[0]

/** What a user installs: the declarations alone, by their paths. */
async function publish(name, type, extension) {
  const entries = HOSTS.map(({ name: host, modules: [module] }) => [
    `${host}.${extension}`,
    `${module ? `import { expect } from '${module}'` : ''}
    import { matchers } from './matchers.js'
    expect.extend(matchers)`,
  ])
  const [forImport, forRequire] = type === 'module' ? ['d.ts', 'd.cts'] : ['d.mts', 'd.ts']
  const manifest = {
    name,
    version: '1.0.0',
    type,
    exports: {
      './*': { import: { types: `./types/*.${forImport}` }, require: { types: `./types/*.${forRequire}` } },
    },
    typesVersions: { '*': { '*': ['types/*.d.ts'] } },
  }
  const source = consumer('local').project(`test/consumers/published/${name}`, Object.fromEntries(entries), {
    'package.json': manifest,
    'tsconfig.json': strictConfig({ allowJs: true }),
  })
  expect(await source.matchwright(['generate', '--standalone', 'types'])).toMatchObject({
    code: 0,
    stderr: '',
  })
  const files = ['package.json', ...fs.readdirSync(source.path('types')).map((file) => `types/${file}`)]
  return Object.fromEntries(files.map((file) => [`node_modules/${name}/${file}`, source.read(file)]))
}

let packages
beforeAll(async () => {
  packages = await Promise.all([publish('coins', 'module', 'js'), publish('words', 'commonjs', 'ts')])
})

const EMPTY = 'export {}'
const ESM = { type: 'module' }
const COMMONJS = { type: 'commonjs' }
const SOURCES = {
  jest: 'const globalExpect = expect\nexport { globalExpect as expect }',
  'vitest-expect': `import 'chai'
    import type { ExpectStatic } from '@vitest/expect'
    export declare const expect: ExpectStatic`,
}
/** The files that need what a host's own types lack. */
const WITHOUT = { playwright: ['asymmetric.ts', 'negated.ts'], bun: ['negated.ts', 'received-under-not.ts'] }

function userOf(toolchain, host, order, ...sources) {
  const imports = order.map((from) => `import '${from === 'matchwright' ? `${from}/types` : from}/${host}'`)
  const left = [...(WITHOUT[host] ?? []), ...(order.includes('matchwright') ? [] : ['own.ts'])]
  return consumer(toolchain).project(
    'test/consumers/published/user',
    ...packages,
    { 'host.ts': [...imports, SOURCES[host] ?? `export { expect } from '${moduleOf(host)}'`].join('\n') },
    Object.fromEntries(left.map((file) => [file, EMPTY])),
    ...sources,
  )
}

const compilerOf = (version) => consumer(COMPILERS.find((compiler) => compiler.version === version).from)

// Augmentations of one interface can overwrite each other, so the order matters.
const FIRST = ['matchwright', 'coins', 'words']
const LAST = ['words', 'coins', 'matchwright']
const ALONE = ['coins', 'words']

test.each([
  ['vitest2.1.0', 'vitest', '5.9', 'bundler', ESM, FIRST],
  ['vitest3.1.0', 'vitest', '7', 'nodenext', ESM, LAST],
  ['vitest3', 'vitest', '6', 'nodenext', ESM, ALONE],
  ['vitest4', 'vitest', '5.9', 'nodenext', COMMONJS, LAST],
  ['vitest4', 'vitest', '7', 'bundler', ESM, FIRST],
  ['vitest5', 'vitest', '6', 'bundler', ESM, LAST],
  ['vitest5', 'vitest', '7', 'nodenext', ESM, FIRST],
  ['vitest3', 'vitest-expect', '7', 'nodenext', ESM, FIRST],
  ['vitest5', 'vitest-expect', '7', 'nodenext', ESM, LAST],
  ['jest29', 'jest', '5.9', 'node10', COMMONJS, FIRST],
  ['jest29', 'jest-globals', '7', 'nodenext', ESM, ALONE],
  ['jest30', 'jest', '7', 'nodenext', ESM, ALONE],
  ['jest30', 'jest-globals', '6', 'nodenext', COMMONJS, LAST],
  ['expect', 'expect', '7', 'nodenext', ESM, FIRST],
  ['playwright', 'playwright', '7', 'nodenext', ESM, LAST],
  ['rstest', 'rstest', '7', 'bundler', ESM, FIRST],
  ['bun', 'bun', '7', 'bundler', ESM, LAST],
])('%s: %s.d.ts on TypeScript %s, %s', async (toolchain, host, version, resolution, manifest, order) => {
  const project = userOf(toolchain, host, order, {
    'package.json': manifest,
    'tsconfig.json': strictConfig(host === 'bun' ? { types: ['bun'] } : {}, resolution),
  })
  const errors = await allTypeErrorsOf(project, compilerOf(version))
  // Bun's own declarations need a later @types/node.
  expect(errors.filter((line) => !/bun-types\/(globals|overrides)\.d\.ts/.test(line))).toEqual([])
})

test('Vitest 5 checks the value under .resolves, and a `types` entry is enough to load a package', async () => {
  const project = userOf('vitest5', 'vitest', [], {
    'package.json': ESM,
    'tsconfig.json': strictConfig({ types: ['node', 'coins/vitest', 'words/vitest'] }),
    'settled.ts': `import { expect } from 'vitest'
      // @ts-expect-error -- a number is no text
      await expect(Promise.resolve(1)).resolves.toBeInCase('lower')`,
  })
  expect(await allTypeErrorsOf(project)).toEqual([])
})

test.each(['vitest3', 'vitest4', 'vitest5'])(
  '%s: declarations by hand, between the packages, all stay',
  async (name) => {
    const parameters = name === 'vitest5' ? 'R, T' : 'T'
    const places = [
      ['First'],
      ['Second', 'coins/vitest'],
      ['Third', 'words/vitest'],
      ['Last', 'matchwright/types/vitest'],
    ]
    const files = places.map(([place, after = 'vitest']) => [
      `${place}.ts`,
      `import '${after}'
    import { expect } from 'vitest'
    declare module 'vitest' {
      interface Matchers<${parameters}> { toMatch${place}(): void }
      interface Assertion<${parameters}> { toBe${place}(): void }
      interface JestAssertion<${parameters}> { toCome${place}(): void }
    }
    expect(1).toMatch${place}()
    expect(1).toBe${place}()
    expect(1).toCome${place}()`,
    ])
    const project = userOf(name, 'vitest', LAST, Object.fromEntries(files), {
      'package.json': ESM,
      'tsconfig.json': {
        ...strictConfig({ skipLibCheck: true }),
        files: files.map(([file]) => file),
        include: ['*.ts'],
      },
    })
    expect(await allTypeErrorsOf(project, compilerOf('7'))).toEqual([])
  },
)
