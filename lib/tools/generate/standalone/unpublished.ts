// Warns a package's author when its users would get the matchers without the companion file that types them.
import path from 'node:path'
import { findFiles } from '../../project/find-files.js'
import { loadPackage, type Package } from '../../project/package.js'
import { absolute, DECLARATION_FILE, isInside, shown } from '../../project/paths.js'
import { readText } from '../../project/read-text.js'
import type { Companion } from '../companion.js'
import { formatOf } from '../header.js'
import { isStandaloneText } from './folder.js'
import { entryTargets, reachedFromEntries } from './published.js'

export function warnIfUnpublished(companion: Companion): string[] {
  const { file, names, registrations, compilation } = companion
  const pkg = loadPackage(compilation.project.root)
  if (pkg.manifest.private === true || pkg.manifest.name === undefined || names.length === 0) return []
  const typed = registrations.filter(({ matchers }) => matchers.some(({ name }) => names.includes(name)))
  const [entry] = reachedFromEntries(pkg, compilation, typed)
  if (!entry || hasOtherTypes(pkg) || (isPacked(pkg, file) && isLoadedByUsers(pkg, companion))) return []
  return [
    `This package publishes the matchers that ${shown(entry.file)} registers, but its build leaves out ` +
      `${shown(file)}, so its users get no types for them. Run \`matchwright generate --standalone FOLDER\` in the ` +
      'build, and name the files that it writes under "exports".',
  ]
}

/** Standalone declarations, or an augmentation that the author ships by hand. */
function hasOtherTypes(pkg: Package): boolean {
  return (
    Object.values(pkg.scripts).some((script) => script.includes('--standalone')) ||
    entryDeclarations(pkg).some(
      (text) => isStandaloneText(text) || /^declare\s+(?:module|global|namespace)\b/m.test(text),
    )
  )
}

/** The text of each entry point's declaration file, where it exists yet. */
function entryDeclarations(pkg: Package): string[] {
  return entryTargets(pkg)
    .map((target) => target.replace(/\.([cm]?)js$/, '.d.$1ts'))
    .filter((target) => DECLARATION_FILE.test(target))
    .flatMap((target) => readText(target) ?? [])
    .filter((text) => formatOf(text) === undefined)
}

/**
 * Whether "files" in package.json includes the file. If a script names it, we assume that the script copies it there.
 */
function isPacked({ root, manifest: { files }, scripts }: Package, file: string): boolean {
  if (!Array.isArray(files) || isNamedIn(Object.values(scripts).join('\n'), file)) return true
  const entries = files.map((entry) => String(entry).replace(/^(!?)\.?\//, '$1'))
  const patterns = entries.flatMap((entry) => [entry, `${entry.replace(/\/$/, '')}/**`])
  return isInside(root, file) && findFiles(root, patterns).some((packed) => absolute(packed) === file)
}

/** An entry's types must be the file, or refer to it. `tsc` drops a reference that lacks `preserve="true"`. */
function isLoadedByUsers(pkg: Package, { file, compilation }: Companion): boolean {
  const keepsReference = (line: string): boolean =>
    isNamedIn(line, file) && /\bpreserve=.true\b|^\s*import\s+['"]/.test(line)
  return (
    entryTargets(pkg).some((target) => path.basename(target) === path.basename(file)) ||
    entryDeclarations(pkg).some((text) => isNamedIn(text, file)) ||
    compilation.program.getOwnSourceFiles().some(({ text }) => text.split('\n').some(keepsReference))
  )
}

function isNamedIn(text: string, file: string): boolean {
  return text.includes(path.basename(file).replace(DECLARATION_FILE, ''))
}
