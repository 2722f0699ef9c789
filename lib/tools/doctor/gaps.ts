import type ts from 'typescript'
import type { Declaration, Host, Registration } from '../analysis/index.js'
import type { View } from './views.js'

/**
 * A matcher that an `expect` should have in its type, and has not. This is the symptom. A check that looks at
 * how types are set up raises a problem only for a gap, so a set-up that works is left alone, however odd.
 */
export interface Gap {
  name: string
  view: View
  host: Host
  /** The `expect` that lacks it. */
  expect: ts.Node
  /** The first call that the compiler rejects, if a test has one. */
  use: ts.Node | undefined
}

interface Facts {
  views: View[]
  registrations: Registration[]
  declarations: Declaration[]
}

/** `local` is the project's own files. A matcher from anywhere else matters only where it is used. */
export function findGaps({ views, registrations, declarations }: Facts, local: ReadonlySet<string>): Gap[] {
  const typed = views.flatMap((view) =>
    view.expects.flatMap(({ host, node, ...rest }) => (host ? [{ ...rest, view, host, expect: node }] : [])),
  )
  const gaps = new Map<string, Gap>()
  for (const { view, host, expect, members, uses } of typed) {
    for (const { name, node, isTyped } of uses) {
      const key = [views.indexOf(view), host, name].join()
      const isMissing = !isTyped && !members.has(name)
      if (isMissing && !gaps.has(key)) gaps.set(key, { name, view, host, expect, use: node })
    }
  }

  const [first] = typed
  if (!first) return []
  const settled = new Set([
    ...[...new Set(typed.map(({ members }) => members))].flatMap((members) => [...members.keys()]),
    ...[...gaps.values()].map(({ name }) => name),
  ])
  const wanted = new Set([
    ...registrations
      .filter(({ via, file }) => via === 'expect.extend' && local.has(file))
      .flatMap(({ matchers }) => matchers.filter(({ file }) => local.has(file)).map(({ name }) => name)),
    ...declarations.filter(({ file }) => local.has(file)).flatMap(({ names }) => names),
  ])
  const { view, host, expect } = first
  const unused = [...wanted].filter((name) => !settled.has(name))
  return [...gaps.values(), ...unused.map((name) => ({ name, view, host, expect, use: undefined }))]
}

/** The gaps that `declaration` is there to fill. A package's counts only for matchers that a test calls. */
export function gapsOf({ names, isOwn }: Declaration, gaps: readonly Gap[]): Gap[] {
  const declared = new Set(names)
  return gaps.filter(({ name, use }) => declared.has(name) && (isOwn || use))
}
