// An augmentation of a module or namespace that the tests' `expect` does not read.
import { type Declaration, type Host, namesOf, runnerOf } from '../../analysis/index.js'
import { majorVersion } from '../../project/packages.js'
import { placeOf } from '../../project/place.js'
import type { Examination } from '../examine.js'
import { namesAre, type Finding, type Fix } from '../finding.js'
import { augmentation, renamed, TARGETS } from '../fixes.js'
import { gapsOf } from '../gaps.js'
import { describePackage } from '../packages.js'
import { sees } from '../views.js'
import { isMisplaced } from './scope.js'

export function checkTargets(
  { declarations, gaps, project }: Examination,
  explained: ReadonlySet<string>,
): Finding[] {
  const vitest = majorVersion(project.root, 'vitest') ?? 5
  const readers: Record<Host, string> = {
    vitest: `Vitest ${vitest}`,
    'vitest-expect': '@vitest/expect',
    jest: 'the global expect of @types/jest',
    'jest-globals': 'the expect of @jest/globals',
  }
  // A matcher that is also declared in the right place is missing for some other reason.
  const wellAimed = declarations.flatMap((declaration) =>
    gapsOf(declaration, gaps).filter(
      ({ view, host }) =>
        sees(view, declaration.file) && [TARGETS[host], 'matchwright'].includes(declaration.target),
    ),
  )
  const reported = new Set([...explained, ...namesOf(wellAimed)])
  return declarations.flatMap((declaration) => {
    const { node, target, file, isOwn } = declaration
    const missed = gapsOf(declaration, gaps).filter(
      ({ name, view }) => !reported.has(name) && sees(view, file),
    )
    if (!missed[0] || isMisplaced(declaration)) return []

    const { host, use } = missed[0]
    const explains = namesOf(missed)
    explains.forEach((name) => reported.add(name))
    const subject = ['jest', 'Vi'].includes(target) ? `${target}.${node.name.text}` : `'${target}'`
    const cause = `${namesAre(explains)} declared on ${subject}, which ${readers[host]} does not read.`
    if (isOwn) return { ...placeOf(node), cause, ...retarget(declaration, host, vitest), explains }
    const fix = `Import the entry that ${describePackage(file)} has for ${TARGETS[host]} in its place, or update the package.`
    return { ...placeOf(use ?? node), cause, fix, explains }
  })
}

/** The same members, on the interface that `host` reads. */
function retarget({ node }: Declaration, host: Host, vitest: number): Fix {
  const hasResult = runnerOf(host) === 'jest' || vitest >= 5
  const [first, second] = node.typeParameters?.map(({ name }) => name.text) ?? []
  // A lone parameter stands for a matcher's result, whatever it is called.
  const renames = new Map([
    [first, hasResult ? 'R' : 'void'],
    [second, 'T'],
  ])
  const rest = node
    .getText()
    .slice((node.heritageClauses?.[0]?.getStart() ?? node.members.pos - 1) - node.getStart())
  const margin = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).character
  const body = renamed(rest, renames)
    .split(/\r?\n/)
    .map((line, index) => (index === 0 ? line : line.replace(new RegExp(`^\\s{0,${margin}}`), '')))
  const lines = [`interface Matchers<${hasResult ? 'R, T' : 'T'}> ${body[0] ?? ''}`, ...body.slice(1)]
  return { fix: 'Replace the block with:', code: augmentation(host, lines) }
}
