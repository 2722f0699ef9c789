// With two copies of a runner, an augmentation lands on one while the tests use the other.
import { namesOf, runnerOf } from '../../analysis/index.js'
import { versionAt } from '../../project/packages.js'
import { shown } from '../../project/paths.js'
import type { Examination } from '../examine.js'
import { groupBy, listOf, namesAre, type Finding } from '../finding.js'
import { gapsOf } from '../gaps.js'
import { packageFolderOf } from '../packages.js'
import { sees } from '../views.js'

const PACKAGES = ['vitest', '@vitest/expect', 'expect', 'matchwright']

export function checkCopies({ declarations, gaps }: Examination, explained: ReadonlySet<string>): Finding[] {
  const lost = declarations.flatMap((declaration) =>
    gapsOf(declaration, gaps)
      .filter(({ name, view }) => !explained.has(name) && sees(view, declaration.file))
      .map((gap) => ({ ...gap, declaration })),
  )
  return [...groupBy(lost, ({ view }) => view)].flatMap(([{ program }, group]) => {
    const [{ declaration, host }] = group
    const folders = [
      ...new Set(program.getSourceFiles().flatMap(({ fileName }) => packageFolderOf(fileName) ?? [])),
    ]
    const copiesOf = (name: string): string[] =>
      folders.filter((folder) => folder.endsWith(`/node_modules/${name}`))
    const name = PACKAGES.filter((candidate) =>
      runnerOf(host) === 'jest' ? !candidate.includes('vitest') : candidate !== 'expect',
    ).find((candidate) => copiesOf(candidate).length > 1)
    if (!name) return []
    const explains = namesOf(group)
    const copies = listOf(copiesOf(name).map((folder) => `${versionAt(folder)} in ${shown(folder)}`))
    return {
      file: declaration.file,
      cause: `More than one copy of ${name} is installed: ${copies}. ${namesAre(explains)} declared on one, and the tests use another.`,
      fix: `Ask for the same version of ${name} in every package.json, then run:`,
      code: ['npm install && npm dedupe'],
      explains,
    }
  })
}
