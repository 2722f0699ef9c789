// With two copies of a runner, an augmentation lands on one while the tests use the other.
import { familyOf, HOSTS, namesOf } from '../../../analysis/index.js'
import { dedupeCommand } from '../../../project/commands.js'
import { versionAt } from '../../../project/packages.js'
import type { CheckInput } from '../../failures/index.js'
import { missingTypesOf } from '../../failures/missing-types.js'
import { type Finding, groupBy } from '../../finding.js'
import { packageFolderOf } from '../../packages/names.js'
import { includesFile } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

export function checkCopies(
  { declarations, missingTypes, pkg }: CheckInput,
  explained: ReadonlySet<string>,
): Finding[] {
  const lost = declarations.flatMap((declaration) =>
    missingTypesOf(declaration, missingTypes)
      .filter(({ name, tsProject }) => !explained.has(name) && includesFile(tsProject, declaration.file))
      .map((missingType) => ({ ...missingType, declaration })),
  )
  return [...groupBy(lost, ({ tsProject }) => tsProject)].flatMap(([{ program }, group]) => {
    const [{ declaration, host }] = group
    const folders = [
      ...new Set(program.getFileNames().flatMap((fileName) => packageFolderOf(fileName) ?? [])),
    ]
    const copiesOf = (name: string): string[] =>
      folders.filter((folder) => folder.endsWith(`/node_modules/${name}`))
    const family = HOSTS.filter(({ family }) => family === familyOf(host))
    const name = [...family.flatMap(({ declaredIn }) => declaredIn), 'matchwright'].find(
      (candidate) => copiesOf(candidate).length > 1,
    )
    if (!name) return []
    const explains = namesOf(group)
    const copies = copiesOf(name).map((folder) => ({ version: versionAt(folder), folder }))
    return {
      code: 'duplicate-package',
      facts: { names: explains, packageName: name, copies },
      file: declaration.file,
      fix: FIXES.dedupe(name, dedupeCommand(pkg)),
      explains,
    }
  })
}
