// An augmentation of a module or namespace that the tests' `expect` does not read.
import { type Declaration, factsOf, type Host, NAMESPACES, namesOf } from '../../../analysis/index.js'
import { basesOf, ts } from '../../../compiler/index.js'
import { majorVersion } from '../../../project/packages.js'
import { shown } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, namesAre } from '../../finding.js'
import { augmentation, parametersOf, renamed, targetOf } from '../../fixes/declarations.js'
import { packageTypesFix } from '../../fixes/package-types.js'
import { packageNameOf } from '../../packages/names.js'
import { gapsOf } from '../../symptoms/gaps.js'
import type { Examination } from '../../symptoms/index.js'
import { sees } from '../../views.js'
import { isMisplaced } from './scope.js'

export function checkTargets(examination: Examination, explained: ReadonlySet<string>): Finding[] {
  const { declarations, gaps, project } = examination
  const vitest = majorVersion(project.root, 'vitest') ?? 5
  const readers: Partial<Record<Host, string>> = {
    vitest: `Vitest ${vitest}`,
    jest: 'the global expect of @types/jest',
  }
  // A matcher that is also declared in the right place is missing for some other reason.
  const wellAimed = declarations.flatMap((declaration) =>
    gapsOf(declaration, gaps).filter(
      ({ view, host }) =>
        sees(view, declaration.file) && [targetOf(host), 'matchwright'].includes(declaration.target),
    ),
  )
  const reported = new Set([...explained, ...namesOf(wellAimed)])
  return declarations.flatMap((declaration) => {
    const { node, target, file, isOwn } = declaration
    const missed = gapsOf(declaration, gaps).filter(
      ({ name, view }) => !reported.has(name) && sees(view, file),
    )
    if (!missed[0] || isMisplaced(declaration)) return []

    const { host, use, expect } = missed[0]
    const explains = namesOf(missed)
    explains.forEach((name) => reported.add(name))
    const subject = NAMESPACES.includes(target) ? `${target}.${node.name.text}` : `'${target}'`
    const cause = `${namesAre(explains)} declared on ${subject}, which ${readers[host] ?? `the expect of ${factsOf(host).title}`} does not read.`
    // Tests of another runner, or on another `expect`, may need the block as it is.
    const isInUse = examination.expects.some(({ uses }) =>
      uses.some(({ name, member }) => member && declaration.names.includes(name)),
    )
    const action = isInUse ? `Add this at the end of ${shown(file)}:` : 'Replace the block with:'
    if (isOwn)
      return {
        ...placeOf(node),
        cause,
        fix: action,
        code: retarget(declaration, host, parametersOf(project, host)),
        explains,
      }
    const fix = packageTypesFix(examination, missed[0], packageNameOf(file))
    return { ...placeOf(use ?? expect.node), cause, ...fix, explains }
  })
}

/** The same members, on the interface that `host` reads. */
function retarget({ node }: Declaration, host: Host, parameters: string): string[] {
  const hasResult = parameters.includes('R')
  const [first, second] = node.typeParameters?.map(({ name }) => name.text) ?? []
  // A lone parameter stands for a matcher's result, whatever it is called.
  const renames = new Map([
    [first, hasResult ? 'R' : 'void'],
    [second, 'T'],
  ])
  const rest = node.getText().slice(endOfHead(node) - node.getStart())
  const margin = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).character
  const body = renamed(rest, renames)
    .split(/\r?\n/)
    .map((line, index) => (index === 0 ? line : line.replace(new RegExp(`^\\s{0,${margin}}`), '')))
  const lines = [`interface Matchers<${parameters}> ${body[0] ?? ''}`, ...body.slice(1)]
  return augmentation(host, lines)
}

/** Where `extends` or the opening brace is. */
function endOfHead(node: ts.InterfaceDeclaration): number {
  const [base] = basesOf(node)
  return base ? node.getSourceFile().text.lastIndexOf('extends', base.node.pos) : node.members.pos - 1
}
