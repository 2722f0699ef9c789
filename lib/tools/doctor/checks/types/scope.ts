// A `declare` block means one thing in a module and another in a script.
import type { Declaration } from '../../../analysis/index.js'
import { isGlobalBlock, ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import { EXPECT } from '../../failures/compile-errors.js'
import type { CheckInput } from '../../failures/index.js'
import { missingTypesOf } from '../../failures/missing-types.js'
import { type Finding, groupBy } from '../../finding.js'
import { braced } from '../../fixes/declarations.js'
import { includesFile } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

export function checkScope({ declarations, missingTypes, tsProjects, errors }: CheckInput): Finding[] {
  const misplaced = declarations.filter((declaration) => declaration.isOwn && isMisplaced(declaration))
  return [...groupBy(misplaced, ({ block }) => block)].flatMap(([block, group]): Finding | [] => {
    const [{ file, target }] = group
    const isSeen = tsProjects.some((tsProject) => includesFile(tsProject, file))
    const leavesUntyped = group.some((declaration) => missingTypesOf(declaration, missingTypes).length > 0)
    if (!isSeen && !leavesUntyped) return []

    const shared = {
      code: 'misplaced-block' as const,
      ...placeOf(block),
      explains: group.flatMap(({ names }) => names),
    }

    if (ts.isStringLiteral(block.name)) {
      return {
        ...shared,
        facts: { kind: 'module', target },
        fix: FIXES.makeModule(`import '${target}'`),
        // Whatever else was declared on the replaced module is lost with it.
        explains: [EXPECT, ...missingTypes.map(({ name }) => name)],
        isNote: errors.length === 0,
      }
    }
    if (isGlobalBlock(block)) {
      return { ...shared, facts: { kind: 'global', target }, fix: FIXES.makeModule('export {}') }
    }
    return {
      ...shared,
      facts: { kind: 'namespace', target },
      fix: FIXES.replaceBlock(asGlobal(block)),
    }
  })
}

export function isMisplaced({ block }: Declaration): boolean {
  const needsModule = ts.isStringLiteral(block.name) || isGlobalBlock(block)
  return needsModule !== ts.isExternalModule(block.getSourceFile())
}

function asGlobal(block: ts.ModuleDeclaration): string[] {
  const lines = `namespace ${block.name.text} ${block.body?.getText() ?? ''}`.split(/\r?\n/)
  return braced('declare global', lines)
}
