// A package of matchers ships its declarations, and deleting those would break its users.
import { HOSTS } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { type Package, stringsIn } from '../../project/package.js'
import { absolute, isInside, relative } from '../../project/paths.js'

const FOR_TESTS = /(?:^|[/._-])(?:tests?|specs?|e2e|setup)(?:[/._-]|[A-Z])/

export function isPublished({ root, manifest }: Package, { fileName }: ts.SourceFile): boolean {
  if (manifest.private === true) return false
  const entries = stringsIn([manifest.types, manifest.typings, manifest.exports, manifest.main])
  if (entries.some((entry) => stemOf(absolute(root, entry)) === stemOf(fileName))) return true
  if (FOR_TESTS.test(relative(root, fileName))) return false

  // The file may reach users through a build. `main` alone says little, since `npm init` writes one.
  const peers: unknown = manifest.peerDependencies
  const needsHost = HOSTS.some(({ packages }) => packages.some((name) => name in Object(peers)))
  const isNamedForHost = /\b(?:jest|vitest|expect|matchers)\b/.test(String(manifest.name))
  const shipsTypes =
    stringsIn([manifest.types, manifest.typings, manifest.exports]).length > 0 ||
    stringsIn(manifest.files).some((entry) => isInside(absolute(root, entry), fileName))
  return needsHost ? shipsTypes || entries.length > 0 : isNamedForHost && shipsTypes
}

function stemOf(file: string): string {
  return file.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '')
}
