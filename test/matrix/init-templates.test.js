// Init on the projects that people start from. Afterwards each one's own scripts pass.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { shell, tsconfig } from '../init/support.js'
import { bareProject, consumer, tarball } from '../support/consumer.js'
import { underYarn } from '../support/package-managers.js'
import { Project } from '../support/project.js'

/** Runs the commands in turn, and gives the output of each. */
async function expectPassing(project, commands, where) {
  const outputs = []
  for (const command of commands) {
    const { code, output } = await shell(project, command, where)
    expect(code, `${command}\n${output}`).toBe(0)
    outputs.push(output)
  }
  return outputs
}

async function expectInit(project, command, where) {
  const [output] = await expectPassing(project, [command], where)
  expect(output).not.toMatch(/To do:|Not checked:/)
  expect(output).toContain('finds and passes')
  return output
}

async function scaffold(name, flags) {
  const parent = consumer(name).project()
  await expectPassing(parent, [`${name} app ${flags}`])
  return new Project(parent.consumer, parent.path('app'))
}

const builtText = (project) =>
  project
    .files(/^dist\/.*\.js$/)
    .map((file) => project.read(file))
    .join()

test('create-vite', async () => {
  const app = await scaffold('create-vite', '--template react-ts --no-interactive')
  await expectPassing(app, ['npm pkg set devDependencies.vitest=* scripts.test="vitest run"'])
  await expectInit(app, 'matchwright init')
  const [tested] = await expectPassing(app, ['npm test', 'npm run lint -- --deny-warnings', 'npm run build'])
  expect(tested).toMatch(/Tests +1 passed/)
  expect(builtText(app)).toContain('createRoot')
  expect(builtText(app)).not.toContain('toBeLeapYear')
})

test('create-vue', async () => {
  const app = await scaffold('create-vue', '--ts --vitest --eslint --prettier')
  const output = await expectInit(app, 'matchwright init')
  expect(output).toContain('    npm run test:unit\n    npm run type-check\n')
  expect(output).not.toContain('updated tsconfig')
  const written = app.read('src/components/__tests__/matchers.ts')
  // The build runs the type check.
  const [tested] = await expectPassing(app, ['npm run test:unit -- --run', 'npm run lint', 'npm run build'])
  expect(tested).toMatch(/Tests +2 passed/)
  // The lint script mends what it can.
  expect(app.read('src/components/__tests__/matchers.ts')).toBe(written)
  expect(builtText(app)).not.toContain('toBeLeapYear')

  expect(await expectPassing(app, ['matchwright doctor'])).toEqual([
    expect.stringMatching(/^Found no problems/),
  ])
  // Only vue-tsc knows that the prop is a string.
  const spec = 'src/components/__tests__/HelloWorld.spec.ts'
  app.add({ [spec]: app.read(spec).replace(/text\(\)\).*/, 'vm.msg).toBeLeapYear()') })
  expect((await shell(app, 'npm run type-check')).output).toContain('wrong received type')
  expect((await shell(app, 'matchwright doctor')).output).toMatch(
    /^Not checked: .*HelloWorld\.spec\.ts.*`npm run type-check`/,
  )
})

/** The versions in a toolchain, for a project that installs them with another package manager. */
function pinned(toolchain, ...names) {
  const { devDependencies } = JSON.parse(
    fs.readFileSync(new URL(`../toolchains/${toolchain}/package.json`, import.meta.url)),
  )
  return Object.fromEntries(names.map((name) => [name, devDependencies[name]]))
}

const SCRIPTS = {
  typecheck: 'tsc --noEmit',
  lint: 'eslint src test --no-error-on-unmatched-pattern --max-warnings 0',
  build: 'tsc -p tsconfig.build.json',
}
const LINTED = {
  'eslint.config.mjs':
    "import tseslint from 'typescript-eslint'\n\nexport default tseslint.configs.recommended\n",
}
const LINTERS = ['typescript', 'eslint', 'typescript-eslint']

const NEST = {
  ...LINTED,
  'tsconfig.json': tsconfig({
    noEmit: false,
    outDir: 'dist',
    declaration: true,
    experimentalDecorators: true,
    types: ['jest'],
  }),
  'tsconfig.build.json': {
    extends: './tsconfig.json',
    exclude: ['node_modules', 'test', 'dist', '**/*spec.ts'],
  },
  'src/main.ts': 'export const port = 3000;\n',
  'src/main.spec.ts': "import { port } from './main';\n\nit('listens', () => expect(port).toBe(3000));\n",
  'test/app.e2e-spec.ts': "it('serves', () => expect(200).toBe(200));\n",
  'test/jest-e2e.json': { rootDir: '.', testRegex: '.e2e-spec.ts$', transform: { '^.+\\.ts$': 'ts-jest' } },
}

const nestManifest = (devDependencies) => ({
  name: 'api',
  scripts: {
    ...SCRIPTS,
    test: 'jest',
    'test:watch': 'jest --watch',
    'test:e2e': 'jest --config ./test/jest-e2e.json',
  },
  devDependencies,
  jest: { rootDir: 'src', testRegex: '.*\\.spec\\.ts$', transform: { '^.+\\.ts$': 'ts-jest' } },
})

async function expectOwnScripts(project, manager, tests, where) {
  const scripts = ['test', ...Object.keys(SCRIPTS)].map((script) => `${manager} run ${script}`)
  const [tested] = await expectPassing(project, scripts, where)
  expect(tested).toMatch(new RegExp(`Tests:? +${tests} passed`))
  expect(fs.readdirSync(project.path(`${where?.folder ?? '.'}/dist`))).toEqual(['main.d.ts', 'main.js'])
}

test('a project in the style of Nest', async () => {
  const api = consumer('nest').project(NEST, {
    'package.json': nestManifest(pinned('nest', 'jest', 'prettier')),
    '.prettierrc': { singleQuote: true },
  })
  expect(await expectInit(api, 'matchwright init')).toContain(
    'Note: `npm run test:e2e` does not load the matchers.',
  )
  await expectOwnScripts(api, 'npm', 2)
  await expectPassing(api, ['npm run test:e2e', 'prettier --check "{src,test}/*.ts"'])
})

test('a package in a pnpm workspace', async () => {
  const devDependencies = {
    ...pinned('nest', ...LINTERS),
    ...pinned('vitest4', 'vitest'),
    matchwright: `file:${tarball}`,
  }
  const workspace = bareProject({
    'package.json': { private: true, scripts: { test: 'pnpm -r test' } },
    'pnpm-workspace.yaml': "packages: ['packages/*']\n",
    'packages/lib/package.json': {
      name: 'lib',
      type: 'module',
      scripts: { ...SCRIPTS, test: 'vitest run' },
      devDependencies,
    },
    'packages/lib/eslint.config.mjs': LINTED['eslint.config.mjs'],
    'packages/lib/tsconfig.json': tsconfig(
      { noEmit: false, rootDir: 'src', outDir: 'dist', declaration: true, isolatedDeclarations: true },
      { include: ['src'] },
    ),
    'packages/lib/tsconfig.build.json': { extends: './tsconfig.json', exclude: ['**/*.test.ts'] },
    'packages/lib/src/main.ts': 'export const port = 3000\n',
  })
  const where = { folder: 'packages/lib', tools: consumer('nest') }
  await expectPassing(workspace, ['pnpm install --ignore-scripts --prefer-offline'], where)
  expect(await expectInit(workspace, 'pnpm exec matchwright init', where)).toContain(
    '    pnpm test\n    pnpm run typecheck\n',
  )
  await expectOwnScripts(workspace, 'pnpm', 1, where)
})

test("Plug'n'Play with a ts-jest that is not configured, and cannot load", async () => {
  const devDependencies = {
    ...pinned('nest', 'jest', 'ts-jest', '@types/jest', 'typescript'),
    matchwright: 'file:./matchwright.tgz',
  }
  const app = bareProject({
    'package.json': { name: 'app', private: true, devDependencies },
    'tsconfig.json': { compilerOptions: { strict: true, noEmit: true, module: 'nodenext', types: ['jest'] } },
    'port.ts': 'export const port: number = 3000',
    'yarn.lock': '',
    'matchwright.tgz': fs.readFileSync(tarball),
  })
  const commands = ['yarn install', 'yarn matchwright init', 'yarn jest', 'yarn tsc']
  const [, printed, tested] = await expectPassing(app, commands, await underYarn())
  expect(printed).toContain('yarn add --dev jest-util')
  expect(tested).toMatch(/Tests: +\d passed/)
})

test("Yarn 4 with Plug'n'Play", async () => {
  const devDependencies = {
    ...pinned('nest', ...LINTERS, 'jest', 'ts-jest', '@types/jest'),
    matchwright: 'file:./matchwright.tgz',
  }
  const api = bareProject(NEST, {
    'package.json': nestManifest(devDependencies),
    'yarn.lock': '',
    'matchwright.tgz': fs.readFileSync(tarball),
  })
  const where = await underYarn()
  await expectPassing(api, ['yarn install'], where)
  expect(fs.existsSync(api.path('.pnp.cjs'))).toBe(true)
  // ts-jest needs this under Plug'n'Play, and does not say so.
  const [unready] = await expectPassing(api, ['yarn matchwright init --no-run'], where)
  expect(unready).toContain('    yarn add --dev jest-util\n')
  for (const file of ['src/matchers.spec.ts', ...api.files(/^(src|test)\/(matchers|jest\.setup)\.ts$/)])
    fs.rmSync(api.path(file))
  api.add({ 'package.json': nestManifest({ ...devDependencies, 'jest-util': '30.5.1' }) })
  await expectPassing(api, ['yarn install'], where)

  expect(await expectInit(api, 'yarn matchwright init', where)).toContain(
    '    yarn test\n    yarn run typecheck\n',
  )
  await expectOwnScripts(api, 'yarn', 2, where)
})
