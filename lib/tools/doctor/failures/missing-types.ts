import { type Declaration, type Expect, factsOf, familyOf, type Host, HOSTS } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import type { Inventory } from '../inventory.js'
import type { TsProject } from '../ts-projects.js'

/** A matcher that is missing from the type of an `expect` that should have it. */
export interface MissingType {
  name: string
  tsProject: TsProject
  host: Host
  /** The `expect` that lacks it. */
  expect: Expect
  /** The first call that has no type, if there is one. */
  use: ts.Node | undefined
}

type Site = Omit<MissingType, 'name' | 'use'>

export function findMissingTypes(inventory: Inventory): MissingType[] {
  const sites = inventory.tsProjects.flatMap((tsProject) =>
    tsProject.expects.flatMap((expect): Site[] =>
      expect.host && factsOf(expect.host).hasTypesEntry ? [{ tsProject, host: expect.host, expect }] : [],
    ),
  )
  // A test's `expect` is better evidence than a setup file's, so it comes first.
  sites.sort(
    (a, b) => Number(inventory.testFiles.has(b.expect.file)) - Number(inventory.testFiles.has(a.expect.file)),
  )
  const missingTypes = new Map<string, MissingType>()
  for (const site of sites) {
    for (const { name, node, isTyped } of site.expect.uses) {
      const key = [inventory.tsProjects.indexOf(site.tsProject), site.host, name].join()
      if (!isTyped && !site.expect.members.has(name) && !missingTypes.has(key))
        missingTypes.set(key, { ...site, name, use: node })
    }
  }
  return [...missingTypes.values(), ...uncalled(inventory, sites)]
}

/** The project's own matchers that nothing calls and that have no type in any form. */
function uncalled({ registrations, declarations, local }: Inventory, sites: Site[]): MissingType[] {
  const types = [...new Map(sites.map(({ expect }) => [expect.type, expect])).values()]
  const settled = new Set(
    sites.flatMap(({ expect }) => [...expect.uses, ...expect.builtInUses]).map(({ name }) => name),
  )
  const wanted = [
    ...registrations
      .filter(({ via, isSelfTyped, file }) => via === 'expect.extend' && !isSelfTyped && local.has(file))
      .flatMap(({ matchers, host }) =>
        matchers.filter(({ file }) => local.has(file)).map(({ name }) => ({ name, host })),
      ),
    ...declarations
      .filter(({ file }) => local.has(file))
      .flatMap(({ names, target }) => {
        const host = HOSTS.find(({ augments }) => augments?.target === target)?.name
        return names.map((name) => ({ name, host }))
      }),
  ]
  return wanted.flatMap(({ name, host }) => {
    const site = sites.find((candidate) => !host || familyOf(candidate.host) === familyOf(host))
    const isTyped = types.some(({ members, type }) => members.has(name) || type.getProperty(name))
    if (!site || isTyped || settled.has(name)) return []
    settled.add(name)
    return { ...site, name, use: undefined }
  })
}

/**
 * The missing types that `declaration` should provide. A package's declaration counts only for matchers that tests
 * call.
 */
export function missingTypesOf(
  { names, isOwn }: Declaration,
  missingTypes: readonly MissingType[],
): MissingType[] {
  const declared = new Set(names)
  return missingTypes.filter(({ name, use }) => declared.has(name) && (isOwn || use))
}
