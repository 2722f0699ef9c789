// With two copies of a runner, an augmentation lands on one while the tests use the other.
import { familyOf, HOSTS, namesOf } from '../../../analysis/index.js'
import { dedupeCommand } from '../../../project/commands.js'
import { versionAt } from '../../../project/packages.js'
import { shown } from '../../../project/paths.js'
import type { Examination } from '../../symptoms/index.js'
import { groupBy, listOf, namesAre, type Finding } from '../../finding.js'
import { gapsOf } from '../../symptoms/gaps.js'
import { packageFolderOf } from '../../packages/names.js'
import { sees } from '../../views.js'

export function checkCopies(
  { declarations, gaps, pkg }: Examination,
  explained: ReadonlySet<string>,
): Finding[] {
  const lost = declarations.flatMap((declaration) =>
    gapsOf(declaration, gaps)
      .filter(({ name, view }) => !explained.has(name) && sees(view, declaration.file))
      .map((gap) => ({ ...gap, declaration })),
  )
  return [...groupBy(lost, ({ view }) => view)].flatMap(([{ program }, group]) => {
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
    const copies = listOf(copiesOf(name).map((folder) => `${versionAt(folder)} in ${shown(folder)}`))
    return {
      file: declaration.file,
      cause: `More than one copy of ${name} is installed: ${copies}. ${namesAre(explains)} declared on one, and the tests use another.`,
      fix: `Ask for the same version of ${name} in every package.json, then run:`,
      code: [dedupeCommand(pkg)],
      explains,
    }
  })
}
