// A package of matchers ships its declarations, and deleting those would break its users.
import { HOSTS } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import type { Package } from '../../project/package.js'
import { absolute, isInside, relative } from '../../project/paths.js'

const FOR_TESTS = /(?:^|[/._-])(?:tests?|specs?|e2e|setup)(?:[/._-]|[A-Z])/

export function isPublished({ root, manifest }: Package, { fileName }: ts.SourceFile): boolean {
  if (manifest.private === true) return false
  const entries = stringsIn([manifest.types, manifest.typings, manifest.exports, manifest.main])
  if (entries.some((entry) => stemOf(absolute(root, entry)) === stemOf(fileName))) return true
  if (FOR_TESTS.test(relative(root, fileName))) return false

  const needed = Object.keys({
    ...Object(manifest.peerDependencies),
    ...Object(manifest.dependencies),
  } as object) // Object() gives any.
  const extendsHost =
    HOSTS.some(({ packages }) => packages.some((name) => needed.includes(name))) ||
    /\b(?:jest|vitest|expect|matchers)\b/.test(String(manifest.name))
  const isShipped = stringsIn(manifest.files).some((entry) => isInside(absolute(root, entry), fileName))
  return extendsHost && (isShipped || entries.length > 0)
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : []
}

function stemOf(file: string): string {
  return file.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '')
}
