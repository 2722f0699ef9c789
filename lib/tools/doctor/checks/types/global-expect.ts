// The runner provides the global `expect`, and the compiler has another tool's type for it, or none.
import { builtInsOf, type Expect, factsOf, familyOf, HOSTS, namesOf } from '../../../analysis/index.js'
import { addCommand } from '../../../project/commands.js'
import { dependsOn } from '../../../project/package.js'
import { findPackage } from '../../../project/packages.js'
import { placeOf } from '../../../project/place.js'
import { EXPECT } from '../../failures/compile-errors.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { typesFix } from '../../fixes/compiler.js'
import { otherExpectFix } from '../../fixes/other-expect.js'
import { describePackage } from '../../packages/names.js'
import type { TsProject } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

export function checkGlobalExpect(input: CheckInput, explained: ReadonlySet<string>): Finding[] {
  return input.tsProjects.flatMap((tsProject) => {
    const globals = tsProject.expects.filter(({ isGlobal }) => isGlobal)
    const isUndeclared = globals.some(({ declaration }) => !declaration)
    if (isUndeclared) return explained.has(EXPECT) ? [] : undeclared(input, tsProject)
    return takenOver(input, tsProject, globals, explained)
  })
}

function undeclared({ project, pkg, errors, runnerOf }: CheckInput, tsProject: TsProject): Finding[] {
  const failing = errors
    .filter((error) => error.name === EXPECT && error.tsProject === tsProject)
    .map(({ diagnostic }) => diagnostic.place.file)
  const bare = tsProject.expects.filter(({ file, declaration }) => !declaration && failing.includes(file))
  const expect = bare.find(({ file }) => runnerOf.has(file)) ?? bare[0]
  if (!expect) return []
  const host =
    runnerOf.get(expect.file) ??
    HOSTS.find(({ globalTypes, packages }) => globalTypes && packages.some((name) => dependsOn(pkg, name)))
      ?.name
  const entry = host && factsOf(host).globalTypes
  if (!entry) return []
  const loading = typesFix(project, tsProject, entry, expect.file)
  const isMissing = host === 'jest' && !findPackage(project.root, '@types/jest')
  const fix = isMissing ? FIXES.installFirst(addCommand(pkg, ['@types/jest']), loading) : loading
  return [
    { code: 'untyped-global-expect', facts: { entry }, ...placeOf(expect.node), fix, explains: [EXPECT] },
  ]
}

function takenOver(
  input: CheckInput,
  tsProject: TsProject,
  globals: Expect[],
  explained: ReadonlySet<string>,
): Finding[] {
  const { runnerOf, declarations } = input
  const declared = new Set(declarations.flatMap(({ names }) => names))
  const lacking = globals.flatMap((expect) => {
    const { file, host, uses, declaration } = expect
    const runner = runnerOf.get(file)
    if (!runner || !declaration || (host && familyOf(host) === runner)) return []
    // If nothing declares a matcher yet, another host's type for `expect` is not why it fails.
    const isDeclared = (name: string): boolean =>
      !host || declared.has(name) || builtInsOf(input.program, runner).has(name)
    return uses
      .filter(({ name, isTyped }) => !isTyped && !explained.has(name) && isDeclared(name))
      .map(({ name }) => ({ name, expect, runner, declaredIn: declaration.getSourceFile().fileName }))
  })
  const [first] = lacking
  if (!first) return []
  const { expect, runner, declaredIn } = first
  const explains = namesOf(lacking)
  const facts = { names: explains, runner: factsOf(runner).title, source: describePackage(declaredIn) }
  const fix = otherExpectFix(input, tsProject, expect, runner, declaredIn)
  return [{ code: 'foreign-global-expect', facts, ...placeOf(expect.node), fix, explains }]
}
