// A `declare` block means one thing in a module and another in a script.
import { isGlobalBlock, ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import { type Declaration } from '../../../analysis/index.js'
import type { Examination } from '../../symptoms/index.js'
import { groupBy, type Finding } from '../../finding.js'
import { braced } from '../../fixes/declarations.js'
import { EXPECT } from '../../symptoms/compile-errors.js'
import { gapsOf } from '../../symptoms/gaps.js'
import { sees } from '../../views.js'

export function checkScope({ declarations, gaps, views, errors }: Examination): Finding[] {
  const misplaced = declarations.filter((declaration) => declaration.isOwn && isMisplaced(declaration))
  return [...groupBy(misplaced, ({ block }) => block)].flatMap(([block, group]) => {
    const [{ file, target }] = group
    const isSeen = views.some((view) => sees(view, file))
    const leavesGap = group.some((declaration) => gapsOf(declaration, gaps).length > 0)
    if (!isSeen && !leavesGap) return []

    const shared = { ...placeOf(block), explains: group.flatMap(({ names }) => names) }
    const makeModule = 'Make it a module, with this line at the top:'
    if (ts.isStringLiteral(block.name)) {
      return {
        ...shared,
        cause: `This file has no import or export, so \`declare module '${target}'\` replaces the types of ${target} instead of adding to them.`,
        fix: makeModule,
        code: [`import '${target}'`],
        // Whatever else was declared on the replaced module is lost with it.
        explains: [EXPECT, ...gaps.map(({ name }) => name)],
        isNote: errors.length === 0,
      }
    }
    if (isGlobalBlock(block)) {
      const cause = 'This file has no import or export, and `declare global` has no effect in such a file.'
      return { ...shared, cause, fix: makeModule, code: ['export {}'] }
    }
    return {
      ...shared,
      cause: `This file is a module, so \`declare namespace ${target}\` makes a local namespace and leaves the global one as it was.`,
      fix: 'Replace the block with:',
      code: asGlobal(block),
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
