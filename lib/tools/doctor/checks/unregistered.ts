// A matcher that the types promise and the run time lacks.
import type ts from 'typescript'
import { placeOf } from '../../project/place.js'
import { ownFiles } from '../../project/program.js'
import type { Examination } from '../examine.js'
import { groupBy, namesAre, type Finding } from '../finding.js'
import { namesOf } from '../../analysis/index.js'
import { describePackage, packageThatMayRegister } from '../packages.js'
import { builtInsOf } from './built-ins.js'

const CHAI_PLUGIN = /\bchai\.use\(|\.add(?:Method|Property|ChainableMethod)\(/

export function checkUnregistered(examination: Examination): Finding[] {
  const { registrations, declarations, generated, program, runTime, expects } = examination
  const mayRegisterMore =
    !runTime.isComplete ||
    registrations.some(({ unresolved }) => unresolved.length > 0) ||
    ownFiles(program).some(({ text }) => CHAI_PLUGIN.test(text))
  if (mayRegisterMore) return []

  const provided = new Set([
    ...namesOf(registrations.flatMap(({ matchers }) => matchers)),
    ...builtInsOf(program, 'vitest'),
    ...builtInsOf(program, 'jest'),
  ])
  const isMissing = (name: string): boolean =>
    !provided.has(name) && !packageThatMayRegister(examination, name)

  const own = declarations.filter(({ isOwn }) => isOwn)
  // What is left over in a generated file makes it stale, and is reported as that.
  const declared = own
    .filter(({ file }) => !generated.includes(file))
    .flatMap(({ node, names }) => {
      const missing = names.filter(isMissing)
      if (missing.length === 0) return []
      return {
        ...placeOf(node),
        cause: `${namesAre(missing)} declared here, but never registered, so a call compiles and then fails.`,
        fix: 'Pass the definition to expect.extend() in a setup file, or remove the declaration.',
      }
    })

  const ownNames = new Set(own.flatMap(({ names }) => names))
  const calls = expects.flatMap(({ uses, members }) =>
    uses.flatMap(({ name, node }) => {
      const file = provided.has(name) || ownNames.has(name) ? undefined : packageFileOf(members.get(name))
      return file ? { name, node, from: describePackage(file) } : []
    }),
  )
  const distinct = [...groupBy(calls, ({ name }) => name).values()].map(([first]) => first)
  const borrowed = [
    ...groupBy(
      distinct.filter(({ name }) => isMissing(name)),
      ({ from }) => from,
    ),
  ].map(([from, group]) => ({
    ...placeOf(group[0].node),
    cause: `${namesAre(namesOf(group))} declared by ${from}, but never registered: the runner does not load the package.`,
    fix: "Import the package's entry for your runner in a setup file.",
  }))
  return [...declared, ...borrowed]
}

/** Where a package other than the runner's own declares a matcher. */
function packageFileOf(member: ts.Symbol | undefined): string | undefined {
  const file = member?.declarations?.[0]?.getSourceFile().fileName
  return file?.includes('/node_modules/') &&
    !/\/node_modules\/(?:@?vitest|@types\/chai|typescript)\//.test(file)
    ? file
    : undefined
}
