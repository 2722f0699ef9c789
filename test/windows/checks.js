// Every command on Windows. run.js copies this file beside the installed packages, so it imports only from Node.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'

assert.equal(process.platform, 'win32')

// Under wine it is not on the PATH, where esbuild's WebAssembly build looks for it.
process.env.PATH += path.delimiter + path.dirname(process.execPath)

const installed = (file) => path.join(import.meta.dirname, 'node_modules', file)
const CLI = installed('matchwright/dist/cli.js')
const TSC = installed('typescript/bin/tsc')
const OPTIONS = { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: true, lib: ['es2022'] }

/** Its files have CRLF line ends. Commands start in a path that is all in lower case, as a terminal may give it. */
function project(name, files) {
  const dir = path.join(import.meta.dirname, 'projects', name)
  for (const [file, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true })
    fs.writeFileSync(path.join(dir, file), text.replaceAll('\n', '\r\n'))
  }
  return {
    path: (file) => path.join(dir, file),
    read: (file) => fs.readFileSync(path.join(dir, file), 'utf8'),
    /** Gives the output of a Node script, which must exit with `code`. */
    node([script, ...args], { code = 0, folder = '.', env } = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [script.toLowerCase(), ...args], {
        cwd: path.join(dir, folder).toLowerCase(),
        env: { ...process.env, NO_COLOR: '1', MATCHWRIGHT_TIMEOUT: '200', ...env },
        encoding: 'utf8',
      })
      assert.equal(status, code, stdout + stderr)
      return stdout + stderr
    },
  }
}

test("init, generate and doctor on Jest, with a script in cmd's syntax and files that are open", () => {
  const app = project('Shop', {
    'package.json': {
      scripts: { test: String.raw`set SUITE=unit tests&& jest --config config\unit.js` },
      devDependencies: { jest: '*' },
    },
    'jsconfig.json': { compilerOptions: { ...OPTIONS, types: ['jest'] }, include: ['Src'] },
    'config/unit.js': `if (process.env.SUITE !== 'unit tests') throw new Error('no suite')
module.exports = {
  rootDir: '..',
}
`,
    'Src/sum.test.js': "test('sum', () => expect(1 + 1).toBe(2))\n",
  })
  const config = fs.openSync(app.path('config/unit.js'), 'r')
  assert.match(
    app.node([CLI, 'init']),
    /updated config\/unit\.js[^]*Jest finds and passes Src\/matchers\.test\.js/,
  )
  fs.closeSync(config)
  assert.doesNotMatch(app.read('config/unit.js'), /[^\r]\n/)
  assert.match(app.node([CLI, 'doctor']), /^Found no problems/)

  fs.writeFileSync(app.path('Src/matchers.js'), app.read('Src/matchers.js').replaceAll('LeapYear', 'Leap'))
  app.node([CLI, 'generate', '--check'], { code: 1 })
  const companion = fs.globSync('**/matchwright-env.d.ts', { cwd: app.path('.') })[0]
  const held = fs.openSync(app.path(companion), 'r')
  app.node([CLI, 'generate'])
  fs.closeSync(held)
  assert.doesNotMatch(app.read(companion), /toBeLeapYear/)
  app.node([CLI, 'generate', '--check'])
})

test('migrate, init and doctor on Vitest, in a project that passes Prettier', () => {
  const app = project('Library', {
    'package.json': {
      type: 'module',
      scripts: { test: 'vitest run' },
      devDependencies: { prettier: '*', vitest: '*' },
    },
    '.prettierrc': { endOfLine: 'crlf' },
    'tsconfig.json': `{ "extends": "../options.json" }\n`,
    '../options.json': { compilerOptions: { ...OPTIONS, types: [] } },
    'vitest.config.js': 'export default { test: { setupFiles: ["./Test/setup.ts"] } };\n',
    'Test/setup.ts': `import { expect } from "vitest";

expect.extend({
  toBeMultipleOf(received: number, factor) {
    return { pass: received % factor === 0, message: () => "no multiple" };
  },
});
`,
    'Test/vitest.d.ts': `import "vitest";

declare module "vitest" {
  interface Matchers<R, T> {
    toBeMultipleOf(factor: number): R;
  }
}
`,
    'Test/six.test.ts': `import { expect, test } from "vitest";

test("six", () => {
  expect(6).toBeMultipleOf(3);
});
`,
  })
  app.node([CLI, 'migrate'])
  assert.equal(fs.existsSync(app.path('Test/vitest.d.ts')), false)
  assert.match(app.read('Test/setup.ts'), /factor: number/)

  // From a folder below, the printed commands have to change folder.
  assert.match(app.node([CLI, 'init'], { folder: 'Test' }), /^ {4}pushd \.\.\n {4}npm test\n {4}popd$/m)
  assert.match(app.node([CLI, 'doctor']), /^Found no problems/)
  app.node([TSC])
  app.node([installed('prettier/bin/prettier.cjs'), '--check', '.'])
})

test('a time-out is named, the child ends, and every file is restored', () => {
  const app = project('Slow', {
    'package.json': { scripts: { test: String.raw`node --require .\hang.js node_modules\jest\bin\jest.js` } },
    'tsconfig.json': { compilerOptions: OPTIONS },
    'hang.js': `require('node:fs').writeFileSync('../pid', String(process.pid))
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
`,
    'index.ts': '',
  })
  const before = fs.readdirSync(app.path('.'))
  const output = app.node([CLI, 'init'], { code: 1, env: { MATCHWRIGHT_TIMEOUT: '5' } })
  assert.match(output, /did not finish in 5 s/)
  assert.deepEqual(fs.readdirSync(app.path('.')), before)
  const pid = Number(app.read('../pid'))
  assert.throws(() => process.kill(pid, 0), { code: 'ESRCH' })
})
