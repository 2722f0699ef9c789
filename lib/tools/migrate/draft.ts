// Makes every edit of one attempt at the migration, in memory.
import { type Registration } from '../analysis/index.js'
import { Changes } from '../changes/changes.js'
import { ts } from '../compiler/index.js'
import type { Companion } from '../generate/companion.js'
import { parseFile } from '../project/parse.js'

import { addCompanion, type Placement } from './connection/companion.js'
import { addMatchersOf, nameOfExactSet } from './connection/matchers-of.js'
import { Imports } from './definitions/imports.js'
import { functionOf, moveTo } from './definitions/move.js'
import type { Leeway } from './definitions/retype.js'
import { Edits, type Range } from './edits.js'
import { CannotMove, type DeclaredCall, declaredCalls, keyOf } from './reading/declared-calls.js'
import type { Matcher, Survey } from './reading/survey.js'
import { removeRanges } from './removal/lines.js'
import { mayDelete, mendConfig, mendSources } from './removal/mentions.js'
import { Pruning } from './removal/prune.js'
import { withDraft } from './unsaved.js'

/** The ways to connect the types, from the smallest diff to the largest. */
export const CONNECTIONS = ['MatchersOf', 'companion', 'companion with its own config'] as const

/** What earlier attempts have shown to be needed. */
export interface Choices {
  /** The matchers that keep their declarations, each with its reason. */
  kept: Map<Matcher, string>
  leeway: Map<Matcher, Leeway>
  connection: (typeof CONNECTIONS)[number]
  /** The `@ts-expect-error` comments to delete. */
  directives: Map<ts.SourceFile, Range[]>
}

/** The facts about the project that do not depend on any choice. */
export interface Ground {
  survey: Survey
  placement: Placement
  /** The companion file that `generate` would write today. */
  today: Companion
}

export interface Draft {
  changes: Changes
  edits: Edits
  moved: Matcher[]
  /** Undefined where `MatchersOf` lines connect the types, or where nothing needs connecting. */
  companion: Companion | undefined
  configFile: string | undefined
  connection: Choices['connection']
}

/** It adds to `choices.kept` each matcher whose signature it cannot write. */
export function makeDraft(ground: Ground, choices: Choices): Draft {
  const { survey, placement, today } = ground
  const { edits, imports, moved } = moveSignatures(survey, choices)
  // One mapped type declares many matchers, and has to stay while any of them needs it.
  const staying = [...choices.kept.keys()].flatMap((matcher) => matcher.members.map(({ node }) => node))
  const members = [...moved.keys()]
    .flatMap((matcher) => matcher.members.map(({ node }) => node))
    .filter((node) => !staying.includes(node))
  new Pruning(survey, imports, members).addTo(edits, (source) => mayDelete(survey, source))
  imports.addTo(edits)
  for (const [source, ranges] of choices.directives) {
    removeRanges(edits, source, ranges)
    edits.explain(source, 'loses each @ts-expect-error that stood in for a missing type')
  }

  const needsTypes = ({ matchers, isSelfTyped }: Registration): boolean =>
    survey.matchers
      .filter(({ name }) => matchers.some((each) => each.name === name))
      .some((matcher) => moved.has(matcher) || (!isSelfTyped && !today.typedElsewhere.includes(matcher.name)))
  const sets = survey.registrations.filter(needsTypes).map((each) => nameOfExactSet(survey, each, moved))
  const hasCompanion = today.status === 'current' || today.status === 'stale'
  const takesLines =
    choices.connection === 'MatchersOf' &&
    !hasCompanion &&
    placement.unseen.length === 0 &&
    !sets.includes(undefined)
  const takesCompanion = sets.length > 0 && !takesLines
  if (takesLines)
    addMatchersOf(
      survey,
      edits,
      sets.filter((set) => set !== undefined),
      today.hosts,
    )

  const replacement = takesCompanion ? placement.file : undefined
  mendSources(survey, edits, replacement)
  for (const file of survey.configFiles) mendConfig(parseFile(file), edits, replacement)

  const changes = new Changes({ dryRun: true })
  for (const { file, text, purpose } of edits.results()) {
    if (text === undefined) changes.remove(file, purpose)
    else changes.write(file, text, purpose)
  }
  const draft = { changes, edits, moved: [...moved.keys()] }
  if (!takesCompanion)
    return { ...draft, companion: undefined, configFile: survey.project.configFile, connection: 'MatchersOf' }
  const isApart =
    placement.unseen.length > 0 &&
    (!placement.checksTests || choices.connection === 'companion with its own config')
  const connected = withDraft(changes, () => addCompanion(survey, placement, changes, isApart))
  return {
    ...draft,
    ...connected,
    connection: isApart || placement.unseen.length === 0 ? 'companion with its own config' : 'companion',
  }
}

function moveSignatures(
  survey: Survey,
  choices: Choices,
): { edits: Edits; imports: Imports; moved: Map<Matcher, DeclaredCall[]> } {
  const { checker } = survey
  const movable = survey.matchers.filter(
    (matcher) => matcher.members.length > 0 && !choices.kept.has(matcher),
  )
  const [edits, imports] = [new Edits(), new Imports(survey, movable)]
  const moved = new Map<Matcher, DeclaredCall[]>()
  const done = new Map<ts.Node, { matcher: Matcher; key: string }>()
  for (const matcher of movable) {
    try {
      const calls = declaredCalls(checker, matcher.members)
      const key = calls.map(keyOf).join()
      for (const defined of matcher.definitions) {
        const node = functionOf(defined) ?? defined.definition.trail.at(-1) ?? defined.registered.declaration
        const earlier = done.get(node)
        if (earlier && earlier.key !== key) {
          const shared = ({ name }: Matcher): string =>
            `it shares its function with ${name}, which is declared differently`
          choices.kept.set(earlier.matcher, shared(matcher))
          throw new CannotMove(shared(earlier.matcher))
        }
        if (earlier) continue
        done.set(node, { matcher, key })
        const count = edits.countIn(node.getSourceFile())
        moveTo(defined, {
          checker,
          edits,
          imports,
          members: matcher.members,
          calls,
          leeway: choices.leeway.get(matcher) ?? {},
        })
        if (edits.countIn(node.getSourceFile()) > count)
          edits.explain(node.getSourceFile(), 'has the signatures and their docs')
      }
      moved.set(matcher, calls)
    } catch (error) {
      if (!(error instanceof CannotMove)) throw error
      // Some of this matcher's edits may have been made already, so the whole draft is made again without it.
      choices.kept.set(matcher, error.message)
      return moveSignatures(survey, choices)
    }
  }
  return { edits, imports, moved }
}
