// `npm run test:windows`: installs the packed package for Windows, and runs checks.js on a Windows Node.
//
// Elsewhere than on Windows it needs wine, and a node.exe of version 22 or later: WINDOWS_NODE names one, or else
// micromamba fetches it. The toolchain has what wine 8 can run: Jest 29, Vite 7 on WebAssembly, and TypeScript 6.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { root, runOrThrow } from '../support/run.js'

const isNative = process.platform === 'win32'
const home = path.join(fs.realpathSync.native(os.tmpdir()), 'matchwright-windows')
const prefix = path.join(home, 'wine')
// The space and the capitals are part of the test.
const consumer = path.join(isNative ? home : path.join(prefix, 'drive_c'), 'My Work')
const env = { ...process.env, WINEPREFIX: prefix, WINEDEBUG: '-all' }

fs.mkdirSync(home, { recursive: true })
const node = isNative ? [process.execPath] : ['wine', await prepareWine()]
await install()
fs.copyFileSync(path.join(import.meta.dirname, 'checks.js'), path.join(consumer, 'checks.js'))
const { status, output } = logged(
  [...node, '--test-reporter=spec', ...process.argv.slice(2), 'checks.js'],
  consumer,
)
console.log(output)
process.exitCode = status ?? 1

/** Node under wine cannot write to a Unix pipe, so its output goes through a file. */
function logged([command, ...args], cwd) {
  const file = path.join(home, 'output.txt')
  const log = fs.openSync(file, 'w')
  const { status, error } = spawnSync(command, args, { cwd, env, stdio: ['ignore', log, log] })
  fs.closeSync(log)
  if (error) throw new Error(`Cannot start ${command}. Install it, and run again.`, { cause: error })
  return { status, output: fs.readFileSync(file, 'utf8') }
}

/** Gives the path of node.exe. */
async function prepareWine() {
  // Node refuses to start on the older Windows that wine claims to be by default.
  if (!fs.existsSync(prefix)) logged(['wine', 'winecfg', '-v', 'win10'], home)
  if (process.env.WINDOWS_NODE) return path.resolve(process.env.WINDOWS_NODE)
  const folder = path.join(home, 'node')
  if (!fs.existsSync(path.join(folder, 'node.exe'))) {
    const source = ['--platform', 'win-64', '--channel', 'conda-forge', 'nodejs=22']
    await runOrThrow('micromamba', ['create', '--yes', '--prefix', folder, ...source])
  }
  return path.join(folder, 'node.exe')
}

async function install() {
  const flags = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund']
  const toolchain = path.join(import.meta.dirname, 'toolchain')
  const lock = fs.readFileSync(path.join(toolchain, 'package-lock.json'), 'utf8')
  const stamp = path.join(consumer, '.installed')
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== lock) {
    fs.cpSync(toolchain, consumer, { recursive: true })
    await runOrThrow('npm', ['ci', ...flags], { cwd: consumer })
    fs.writeFileSync(stamp, lock)
  }
  await runOrThrow('npm', ['run', 'build'])
  const { stdout } = await runOrThrow('npm', ['pack', '--silent', '--ignore-scripts'])
  const tarball = stdout.trim().split('\n').at(-1)
  fs.copyFileSync(path.join(root, tarball), path.join(consumer, tarball))
  fs.rmSync(path.join(root, tarball))
  for (const stale of ['projects', 'node_modules/matchwright'])
    fs.rmSync(path.join(consumer, stale), { recursive: true, force: true })
  await runOrThrow('npm', ['install', '--no-save', ...flags, `./${tarball}`], { cwd: consumer })
}
