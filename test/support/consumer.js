// A consumer is a folder outside the checkout with the packed package installed beside one toolchain.
// Test projects are folders inside it, and so see its node_modules.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { Project } from './project.js'
import { root, runOrThrow } from './run.js'

const digest = (data) => createHash('sha256').update(data).digest('hex').slice(0, 12)
/** The toolchains that `npm run test:latest` installs at their newest versions. */
const unpinned = process.env.UNPINNED?.split(',') ?? []
const home = path.join(
  fs.realpathSync(os.tmpdir()),
  `matchwright-${digest(root)}${unpinned.length > 0 ? '-latest' : ''}`,
)
const toolchains = path.join(root, 'test/toolchains')

const staged = path.join(home, 'package')
const QUICKLY = ['--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier']

export const tarball = path.join(home, 'matchwright.tgz')
export const toolchainNames = fs.readdirSync(toolchains)

/** Copies out the files that are published. MATCHWRIGHT_TARBALL names another build to test in their place. */
export async function stage() {
  fs.rmSync(staged, { recursive: true, force: true })
  fs.mkdirSync(staged, { recursive: true })
  const other = process.env.MATCHWRIGHT_TARBALL
  if (other) await runOrThrow('tar', ['-xzf', path.resolve(other), '-C', home])
  const manifest = JSON.parse(fs.readFileSync(path.join(other ? staged : root, 'package.json'), 'utf8'))
  for (const entry of other ? [] : [...manifest.files, 'README.md', 'LICENSE']) {
    fs.cpSync(path.join(root, entry), path.join(staged, entry), { recursive: true })
  }
  // Without scripts, since `prepare` would rebuild dist/ under any test that is using it.
  fs.writeFileSync(path.join(staged, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }, null, 2))
}

/** Packs dist/ as it stands; build first. */
export async function pack() {
  await stage()
  const { stdout } = await runOrThrow('npm', ['pack', '--silent'], { cwd: staged })
  fs.renameSync(path.join(staged, stdout.trim()), tarball)
}

/**
 * The consumer named `local` needs no download: the packed files, beside links to the checkout's own tools.
 * `local-7` is the same, but for its compiler, which is that of the toolchain `typescript7`.
 */
export function installLocal(name = 'local') {
  const modules = path.join(home, name, 'node_modules')
  fs.rmSync(path.dirname(modules), { recursive: true, force: true })
  fs.cpSync(staged, path.join(modules, 'matchwright'), { recursive: true })
  for (const entry of fs
    .readdirSync(path.join(root, 'node_modules'))
    .filter((entry) => !entry.startsWith('.'))) {
    const source = name === 'local-7' && entry === 'typescript' ? path.join(home, 'typescript7') : root
    fs.symlinkSync(path.join(source, 'node_modules', entry), path.join(modules, entry), 'junction')
  }
}

/** The runners and compilers of a toolchain, each at its newest version. */
function newestFor(dir) {
  fs.rmSync(path.join(dir, 'package-lock.json'))
  const { devDependencies } = JSON.parse(fs.readFileSync(path.join(dir, 'package.json'), 'utf8'))
  const isWatched = (name) =>
    /^(?:typescript|vitest|jest|expect|@vitest\/.*|@jest\/.*|@types\/jest)$/.test(name)
  return Object.keys(devDependencies).flatMap((name) => (isWatched(name) ? `${name}@latest` : []))
}

/** Installs test/toolchains/NAME and then the tarball, skipping whichever is unchanged since the last run. */
export async function install(name) {
  const dir = path.join(home, name)
  const modules = path.join(dir, 'node_modules')
  const isUnpinned = unpinned.includes(name)
  const unlessDone = async (step, input, action) => {
    const stamp = path.join(dir, `.${step}`)
    if (fs.existsSync(stamp) && fs.existsSync(modules) && fs.readFileSync(stamp, 'utf8') === digest(input))
      return
    await action()
    fs.writeFileSync(stamp, digest(input))
  }
  await unlessDone(
    'toolchain',
    isUnpinned ? String(Date.now()) : fs.readFileSync(path.join(toolchains, name, 'package-lock.json')),
    async () => {
      fs.rmSync(dir, { recursive: true, force: true })
      fs.cpSync(path.join(toolchains, name), dir, { recursive: true })
      await runOrThrow(
        'npm',
        isUnpinned ? ['install', '--no-audit', ...newestFor(dir)] : ['ci', ...QUICKLY],
        { cwd: dir },
      )
    },
  )
  const installed = path.join(modules, 'matchwright')
  await unlessDone('manifest', fs.readFileSync(path.join(staged, 'package.json')), async () => {
    fs.rmSync(installed, { recursive: true, force: true })
    await runOrThrow('npm', ['install', '--no-save', ...QUICKLY, tarball], { cwd: dir })
  })
  // What npm installs around the package depends on its manifest alone, so other changes need only the files.
  for (const entry of fs.readdirSync(installed).filter((entry) => entry !== 'node_modules')) {
    fs.rmSync(path.join(installed, entry), { recursive: true })
  }
  fs.cpSync(staged, installed, { recursive: true })
  fs.rmSync(path.join(dir, 'projects'), { recursive: true, force: true })
}

/** An installed consumer: `local`, or the name of a folder in test/toolchains. */
export function consumer(name) {
  const dir = path.join(home, name === 'local' ? (process.env.LOCAL_CONSUMER ?? name) : name)
  const modules = path.join(dir, 'node_modules')
  if (!fs.existsSync(modules)) throw new Error(`The consumer ${name} is not installed. Is it in TOOLCHAINS?`)
  const ownNode = path.join(modules, 'node/bin/node')

  return {
    name,
    dir,
    node: fs.existsSync(ownNode) ? ownNode : process.execPath,
    /** The script behind a package's command. */
    bin(packageName, command = packageName) {
      const { bin } = JSON.parse(fs.readFileSync(path.join(modules, packageName, 'package.json'), 'utf8'))
      return path.join(modules, packageName, typeof bin === 'string' ? bin : bin[command])
    },
    /** A new project, from any mix of folders (relative to the checkout) and `{ path: content }` objects. */
    project(...sources) {
      fs.mkdirSync(path.join(dir, 'projects'), { recursive: true })
      return new Project(this, fs.mkdtempSync(path.join(dir, 'projects', 'p-'))).add(...sources)
    },
  }
}

/** A project with no node_modules above it, for tests that do their own install. */
export function bareProject(...sources) {
  const dir = fs.mkdtempSync(path.join(home, 'bare-'))
  return new Project({ node: process.execPath }, dir).add(...sources)
}

export function removeBareProjects() {
  for (const name of fs.readdirSync(home).filter((name) => name.startsWith('bare-'))) {
    fs.rmSync(path.join(home, name), { recursive: true, force: true })
  }
}
