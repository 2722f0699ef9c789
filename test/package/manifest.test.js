// package.json cannot be computed, so this holds it to the list of hosts. A failure's diff has the lines to add.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { HOST_LIST } from '../../lib/hosts/list.js'
import { consumer } from '../support/consumer.js'
import { root } from '../support/run.js'

const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))
const installed = (file) => path.join(consumer('local').dir, 'node_modules/matchwright', file)
const namesWith = (entry) => HOST_LIST.filter((host) => host[entry]).map(({ name }) => name)
const mapNames = (names, entryOf) => Object.fromEntries(names.map(entryOf))

const ENTRIES = [
  ...namesWith('hasTypesEntry').map((name) => `types/${name}`),
  ...namesWith('hasPackEntry'),
  'matchers',
  'plugin',
]

test('exports has each entry', () => {
  const {
    '.': _main,
    './package.json': _manifest,
    './internal-types/*': _internal,
    ...entries
  } = manifest.exports
  expect(entries).toEqual(
    mapNames(ENTRIES, (name) => [
      `./${name}`,
      {
        import: { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
        require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
      },
    ]),
  )
})

test('typesVersions has each entry', () => {
  expect(manifest.typesVersions['*']).toEqual(mapNames(ENTRIES, (name) => [name, [`./dist/${name}.d.cts`]]))
})

test('what the entries import is an optional peer, and no dependency', () => {
  const peers = Object.assign({}, ...HOST_LIST.map((host) => host.peers))
  expect(manifest.peerDependencies).toEqual(peers)
  expect(manifest.peerDependenciesMeta).toEqual(
    mapNames(Object.keys(peers), (name) => [name, { optional: true }]),
  )
  expect(HOST_LIST.flatMap((host) => host.packages).filter((name) => name in manifest.dependencies)).toEqual(
    [],
  )
})

test('each file that an entry needs is published', () => {
  const files = [
    ...JSON.stringify(manifest.exports).match(/\.\/dist\/[^"*]+(?=")/g),
    ...namesWith('hasTypesEntry').map((name) => `d.ts/${name}.d.ts`),
  ]
  expect(files.filter((file) => !fs.existsSync(installed(file)))).toEqual([])
})

test("the installed manual's links lead somewhere", () => {
  const pages = ['README.md', ...fs.readdirSync(installed('docs')).map((name) => `docs/${name}`)]
  const targets = pages.flatMap((page) => {
    const links = fs.readFileSync(installed(page), 'utf8').match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? []
    return links.map((link) => path.posix.join(path.posix.dirname(page), link))
  })
  expect(targets).toContain('docs/matchers.md')
  expect(targets.filter((target) => !fs.existsSync(installed(target)))).toEqual([])
})
