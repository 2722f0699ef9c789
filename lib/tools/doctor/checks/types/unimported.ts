// An augmentation can miss a module that only a `types` entry loads, and that no file imports.
import { namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, namesAre } from '../../finding.js'
import { lineAtTop } from '../../fixes/compiler.js'
import { targetOf } from '../../fixes/declarations.js'
import { gapsOf } from '../../symptoms/gaps.js'
import type { Examination } from '../../symptoms/index.js'
import { expectsAfter, hasType, withLineAtTop } from '../../trial.js'
import { sees } from '../../views.js'

export function checkUnimported(
  { declarations, gaps, project }: Examination,
  explained: ReadonlySet<string>,
): Finding[] {
  return declarations.flatMap((declaration) => {
    const { isOwn, target, file, block } = declaration
    const missed = gapsOf(declaration, gaps).filter(
      ({ name, view, host }) =>
        !explained.has(name) && sees(view, file) && [targetOf(host), 'matchwright'].includes(target),
    )
    const [gap] = missed
    if (!gap || !isOwn || !ts.isStringLiteral(block.name)) return []
    const line = `import '${target}'`
    if (!hasType(expectsAfter(project, gap.view, withLineAtTop(file, line), [gap.expect.file]), gap.name))
      return []
    const explains = namesOf(missed)
    const cause = `${namesAre(explains)} declared on '${target}', but this file does not import that module, so the declaration misses the copy that the tests use.`
    return { ...placeOf(block), cause, ...lineAtTop(file, line), explains }
  })
}
