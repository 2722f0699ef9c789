import { type Declaration, type Expect, factsOf, familyOf, type Host, HOSTS } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import type { Facts } from '../examine.js'
import type { View } from '../views.js'

/** A matcher that an `expect` should have in its type, and has not. */
export interface Gap {
  name: string
  view: View
  host: Host
  /** The `expect` that lacks it. */
  expect: Expect
  /** The first call that has no type, if there is one. */
  use: ts.Node | undefined
}

type Site = Omit<Gap, 'name' | 'use'>

export function findGaps(facts: Facts): Gap[] {
  const sites = facts.views.flatMap((view) =>
    view.expects.flatMap((expect): Site[] =>
      expect.host && factsOf(expect.host).hasTypesEntry ? [{ view, host: expect.host, expect }] : [],
    ),
  )
  // A test's `expect` says more than a setup file's.
  sites.sort(
    (a, b) => Number(facts.testFiles.has(b.expect.file)) - Number(facts.testFiles.has(a.expect.file)),
  )
  const gaps = new Map<string, Gap>()
  for (const site of sites) {
    for (const { name, node, isTyped } of site.expect.uses) {
      const key = [facts.views.indexOf(site.view), site.host, name].join()
      if (!isTyped && !site.expect.members.has(name) && !gaps.has(key))
        gaps.set(key, { ...site, name, use: node })
    }
  }
  return [...gaps.values(), ...uncalled(facts, sites)]
}

/** The project's own matchers that nothing calls and that have no type in any form. */
function uncalled({ registrations, declarations, local }: Facts, sites: Site[]): Gap[] {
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

/** The gaps that `declaration` is there to fill. A package's counts only for matchers that a test calls. */
export function gapsOf({ names, isOwn }: Declaration, gaps: readonly Gap[]): Gap[] {
  const declared = new Set(names)
  return gaps.filter(({ name, use }) => declared.has(name) && (isOwn || use))
}
