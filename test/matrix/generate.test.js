import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { COMPANION, namesIn, setupFile, THOROUGH } from '../generate/support.js'
import { consumer } from '../support/consumer.js'
import { errorsOf, strictConfig } from '../support/typescript.js'

const manifest = (runner, type = 'module') => ({
  'package.json': { type, devDependencies: { [runner]: '*' } },
})
const exported = (from) => `export { expect } from '${from}'\n`
const GLOBAL = 'const globalExpect = expect\nexport { globalExpect as expect }\n'
const hostsIn = (text) => text.match(/(?<=matchwright\/types\/)[\w-]+/g)

async function generate(project) {
  const { code, stderr } = await project.matchwright(['generate'])
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return project.read(COMPANION)
}

// Between them, the toolchains have TypeScript 5.9, 6 and 7.
test.each([
  ['vitest3', 'vitest', exported('vitest'), ['vitest']],
  ['vitest5', 'vitest', exported('vitest'), ['vitest']],
  ['jest29', 'jest', GLOBAL, ['jest']],
  ['jest30', 'jest', exported('@jest/globals'), ['jest', 'jest-globals']],
])('%s checks every form of signature through the companion', async (name, runner, host, hosts) => {
  const project = consumer(name).project('test/generate/fixtures/signatures', manifest(runner), {
    'exactly.ts': fs.readFileSync('test/consumers/typed/exactly.ts'),
    'host.js': host,
    'tsconfig.json': strictConfig({ ...THOROUGH, types: runner === 'jest' ? ['node', 'jest'] : ['node'] }),
  })
  const text = await generate(project)
  expect(hostsIn(text)).toEqual(hosts)
  // Whichever compiler wrote it, the members are the same.
  const members = (companion) => companion.slice(companion.indexOf('declare module'))
  expect(members(text)).toBe(members(fs.readFileSync('test/generate/__snapshots__/signatures.txt', 'utf8')))
  expect(errorsOf(await project.tsc())).toEqual([])
})

test('a CommonJS Jest project with a bare jsconfig.json, which has never imported Matchwright', async () => {
  const project = consumer('jest29').project(manifest('jest', 'commonjs'), {
    'jsconfig.json': { compilerOptions: { checkJs: true, lib: ['esnext'], maxNodeModuleJsDepth: 0 } },
    'a.test.js': `${setupFile().replace(/^import.*/, '')}
      test('a', () => {
        expect(2).toBeAbove(1)
        // @ts-expect-error -- wrong argument
        expect(2).toBeAbove('1')
      })`,
  })
  await generate(project)
  expect(errorsOf(await project.tsc(['-p', 'jsconfig.json']))).toEqual([])
  expect((await project.jest()).code).toBe(0)
})

test('with both runners installed, only the one that has the matchers is typed', async () => {
  const project = consumer('both').project({
    'tsconfig.json': strictConfig({ ...THOROUGH, types: ['jest'] }),
    'package.json': { type: 'module', devDependencies: { jest: '*', vitest: '*' } },
    'setup.js': setupFile(),
  })
  expect(hostsIn(await generate(project))).toEqual(['vitest'])
})

test('@vitest/expect as a Chai plugin gets its own entry', async () => {
  const project = consumer('vitest5').project({
    'package.json': { type: 'module' },
    'tsconfig.json': strictConfig(THOROUGH),
    'host.ts':
      "import 'chai'\nimport type { ExpectStatic } from '@vitest/expect'\nexport declare const expect: ExpectStatic",
    'setup.js': `${setupFile().replace("'vitest'", "'./host.js'")}
      expect(2).toBeAbove(1)
      // @ts-expect-error -- wrong argument
      expect(2).toBeAbove('1')`,
  })
  expect(hostsIn(await generate(project))).toEqual(['vitest-expect'])
  expect(errorsOf(await project.tsc())).toEqual([])
})

describe("a package's matchers", () => {
  const registering = (more) =>
    consumer('vitest4').project(manifest('vitest'), {
      'tsconfig.json': strictConfig({ ...THOROUGH, skipLibCheck: true }),
      'setup.js': setupFile(),
      'pack.js': `import { expect } from 'vitest'\nimport matchers from '@testing-library/jest-dom/matchers'\nexpect.extend(matchers)`,
      ...more,
    })

  test('are left alone when the package types them', async () => {
    const project = registering({
      'dom.js': "import '@testing-library/jest-dom/vitest'",
    })
    expect(namesIn(await generate(project))).toEqual(['toBeAbove'])
  })

  test('are declared when only their functions are typed', async () => {
    const project = registering({
      'use.js': `import { expect } from 'vitest'
        expect(document.body).toHaveAttribute('id', 'a')
        // @ts-expect-error -- the name is a string
        expect(document.body).toHaveAttribute(1)`,
    })
    await generate(project)
    expect(errorsOf(await project.tsc())).toEqual([])
  })
})

test.each(['vitest3', 'vitest4', 'vitest5'])("the plugin's types fit the Vite of %s", async (name) => {
  const config = `import { matchwright } from 'matchwright/plugin'
    import { defineConfig } from 'vitest/config'
    // @ts-expect-error -- no such option
    matchwright({ output: 'a.d.ts' })
    export default defineConfig({ plugins: [matchwright(), matchwright({ out: 'a.d.ts' })] })`
  const project = consumer(name).project({
    'tsconfig.json': strictConfig({ skipLibCheck: true }),
    'vitest.config.mts': config,
    'vitest.config.cts': config,
  })
  expect(errorsOf(await project.tsc())).toEqual([])
})
