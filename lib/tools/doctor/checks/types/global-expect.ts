// The runner provides the global `expect`, and the compiler has another tool's type for it, or none.
import { builtInsOf, type Expect, factsOf, familyOf, HOSTS, namesOf } from '../../../analysis/index.js'
import { addCommand } from '../../../project/commands.js'
import { dependsOn } from '../../../project/package.js'
import { findPackage } from '../../../project/packages.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, namesAre } from '../../finding.js'
import { typesFix } from '../../fixes/compiler.js'
import { rivalFix } from '../../fixes/rival.js'
import { describePackage } from '../../packages/names.js'
import { EXPECT } from '../../symptoms/compile-errors.js'
import type { Examination } from '../../symptoms/index.js'
import type { View } from '../../views.js'

export function checkGlobalExpect(examination: Examination, explained: ReadonlySet<string>): Finding[] {
  return examination.views.flatMap((view) => {
    const globals = view.expects.filter(({ isGlobal }) => isGlobal)
    const isUndeclared = globals.some(({ declaration }) => !declaration)
    if (isUndeclared) return explained.has(EXPECT) ? [] : undeclared(examination, view)
    return takenOver(examination, view, globals, explained)
  })
}

function undeclared({ project, pkg, errors, runnerOf }: Examination, view: View): Finding[] {
  const failing = errors
    .filter((error) => error.name === EXPECT && error.view === view)
    .map(({ diagnostic }) => diagnostic.place.file)
  const bare = view.expects.filter(({ file, declaration }) => !declaration && failing.includes(file))
  const expect = bare.find(({ file }) => runnerOf.has(file)) ?? bare[0]
  if (!expect) return []
  const host =
    runnerOf.get(expect.file) ??
    HOSTS.find(({ globalTypes, packages }) => globalTypes && packages.some((name) => dependsOn(pkg, name)))
      ?.name
  const entry = host && factsOf(host).globalTypes
  if (!entry) return []
  const { fix, code = [] } = typesFix(project, view, entry, expect.file)
  const install =
    host === 'jest' && !findPackage(project.root, '@types/jest')
      ? `Run \`${addCommand(pkg, ['@types/jest'])}\`. `
      : ''
  const cause = `The compiler does not know the global expect: nothing loads the types of "${entry}".`
  return [{ ...placeOf(expect.node), cause, fix: install + fix, code, explains: [EXPECT] }]
}

function takenOver(
  examination: Examination,
  view: View,
  globals: Expect[],
  explained: ReadonlySet<string>,
): Finding[] {
  const { runnerOf, declarations } = examination
  const declared = new Set(declarations.flatMap(({ names }) => names))
  const lacking = globals.flatMap((expect) => {
    const { file, host, uses, declaration } = expect
    const runner = runnerOf.get(file)
    if (!runner || !declaration || (host && familyOf(host) === runner)) return []
    // A host's type is no obstacle to a matcher that nothing declares yet.
    const isDeclared = (name: string): boolean =>
      !host || declared.has(name) || builtInsOf(examination.program, runner).has(name)
    return uses
      .filter(({ name, isTyped }) => !isTyped && !explained.has(name) && isDeclared(name))
      .map(({ name }) => ({ name, expect, runner, rival: declaration.getSourceFile().fileName }))
  })
  const [first] = lacking
  if (!first) return []
  const { expect, runner, rival } = first
  const explains = namesOf(lacking)
  const cause = `The tests run on ${factsOf(runner).title}, but their global expect takes its type from ${describePackage(rival)}, so ${namesAre(explains)} missing.`
  return [{ ...placeOf(expect.node), cause, ...rivalFix(examination, view, expect, runner, rival), explains }]
}
