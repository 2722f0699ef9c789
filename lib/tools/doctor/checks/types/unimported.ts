// An augmentation can miss a module that only a `types` entry loads, and that no file imports.
import { namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import { missingTypesOf } from '../../failures/missing-types.js'
import type { Finding } from '../../finding.js'
import { targetOf } from '../../fixes/declarations.js'
import { expectsAfter, hasType, withLineAtTop } from '../../trial.js'
import { includesFile } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

export function checkUnimported(
  { declarations, missingTypes, project }: CheckInput,
  explained: ReadonlySet<string>,
): Finding[] {
  return declarations.flatMap((declaration) => {
    const { isOwn, target, file, block } = declaration
    const missed = missingTypesOf(declaration, missingTypes).filter(
      ({ name, tsProject, host }) =>
        !explained.has(name) &&
        includesFile(tsProject, file) &&
        [targetOf(host), 'matchwright'].includes(target),
    )
    const [missingType] = missed
    if (!missingType || !isOwn || !ts.isStringLiteral(block.name)) return []
    const line = `import '${target}'`
    if (
      !hasType(
        expectsAfter(project, missingType.tsProject, withLineAtTop(file, line), [missingType.expect.file]),
        missingType.name,
      )
    )
      return []
    const explains = namesOf(missed)
    return {
      code: 'module-not-imported',
      facts: { names: explains, target },
      ...placeOf(block),
      fix: FIXES.addAtTop(file, line),
      explains,
    }
  })
}
