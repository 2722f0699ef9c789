import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { HOST_LIST } from '../../lib/hosts/list.js'
import { consumer } from '../support/consumer.js'

const installed = () => path.join(consumer('local').dir, 'node_modules/matchwright')

test.each(['js', 'cjs'])(
  'index.%s imports only the core, and that imports nothing: no runner, no compiler, nothing from Node',
  (extension) => {
    const importsOf = (name) => {
      const code = fs.readFileSync(path.join(installed(), 'dist', `${name}.${extension}`), 'utf8')
      return ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => fileName)
    }
    expect(importsOf('index')).toEqual([`./core.${extension}`])
    expect(importsOf('core')).toEqual([])
  },
)

test('importing it, either way, exports two functions and touches no global', async () => {
  const typed = HOST_LIST.filter((host) => host.hasTypesEntry).map(({ name }) => name)
  const project = consumer('local').project({
    'probe.mjs': `import { createRequire } from 'node:module'
      const before = new Set(Reflect.ownKeys(globalThis))
      const require = createRequire(import.meta.url)
      const names = [await import('matchwright'), require('matchwright')].map((exports) => Object.keys(exports))
      for (const host of ${JSON.stringify(typed)}) {
        names.push(Object.keys(await import('matchwright/types/' + host)), Object.keys(require('matchwright/types/' + host)))
      }
      const added = Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String)
      console.log(JSON.stringify({ names: names.flat(), added }))`,
  })
  expect(JSON.parse((await project.node(['probe.mjs'])).stdout)).toEqual({
    names: ['defineMatchers', 'extend', 'defineMatchers', 'extend'],
    added: [],
  })
})

test('no published declaration uses `any`, but the one that names it', () => {
  const files = fs.readdirSync(installed(), { recursive: true }).filter((file) => /\.d\.c?ts$/.test(file))
  const usesAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, usesAny)
  const parse = (file) => ts.createSourceFile(file, fs.readFileSync(path.join(installed(), file), 'utf8'), 99)
  expect(files).toContain(path.join('d.ts', 'vitest.d.ts'))
  expect(files.filter((file) => usesAny(parse(file)))).toEqual([
    path.join('dist/declarations/types/untyped.d.ts'),
  ])
})
