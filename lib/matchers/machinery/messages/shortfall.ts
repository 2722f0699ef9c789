import { hasProperties } from '../../../values/recognise.js'
import { clip } from '../../../values/text.js'
import type { Context } from '../input/needs.js'
import type { Comparison, Inclusion } from '../membership/inclusion.js'
import { NONE, type Leftovers } from '../pairing/leftovers.js'
import { diffPair } from './diff-pair.js'
import { nearMisses } from './nearest.js'
import { contrast, describeContrast, type Contrast } from './places.js'
import { MOST_LINES, section, type DiffPair } from './report.js'

/** How many places are shown for a near miss: more when it is the only one. */
const MOST_PLACES = { alone: 8, each: 3 }
const FEW = 3

/** What it takes to pass: every pattern and no other member, every pattern, or any one. */
export type Demand = 'only' | 'all' | 'any'

/** Why an inclusion failed. */
export interface Shortfall {
  text: string
  /** The text shows the received members that matter. */
  showsReceived: boolean
  pair: () => DiffPair | undefined
}

export function showMember(context: Context, { show }: Inclusion, member: unknown, position: number): string {
  return show?.(member, position) ?? `[${position}] ${context.print(member)}`
}

export function shortfall(
  context: Context,
  inclusion: Inclusion,
  leftovers: Leftovers,
  demand: Demand,
): Shortfall {
  const { patterns, candidates } = inclusion
  const { missing, isExact } = leftovers
  const others = inclusion.others?.() ?? []
  const members = inclusion.members.concat(others)
  const extra = leftovers.extra.concat(others.map((_, at) => inclusion.members.length + at))
  const listsAll = members.length <= MOST_LINES || (demand !== 'any' && extra.length <= MOST_LINES)

  const { considered, memberOf } = pairLeftovers(inclusion, members, missing, extra)
  const comparisons = [...memberOf].flatMap(([pattern, member]) => {
    const { compare = byPosition } = inclusion
    const comparison = compare(members[member], patterns[pattern], member)
    // When many patterns are missing, the nearest number or word is only a coincidence.
    const isTold =
      (listsAll || missing.length > FEW) && isPlainToSee(context, members[member], patterns[pattern])
    return comparison && !isTold ? [{ pattern, member, comparison }] : []
  })
  const most = comparisons.length === 1 ? MOST_PLACES.alone : MOST_PLACES.each
  const relation = comparisons[0]?.comparison.relation ?? inclusion.relation
  const near = new Map(
    comparisons.map(({ pattern, comparison }) => [pattern, contrast(context, comparison, relation, most)]),
  )

  const showMiss = (pattern: number): string => showMissing(context, patterns[pattern], near.get(pattern))
  const taken = new Set(comparisons.map(({ member }) => member))
  const left = demand === 'only' || listsAll ? extra.filter((member) => !taken.has(member)) : []
  const showLeft = (title: string): string =>
    section(title, left, (at) => showMember(context, inclusion, members[at], at))
  const sections: string[] = []
  if (demand === 'any' && patterns.length === 1) {
    sections.push(section('Nearest', [...near.values()].flatMap(describeContrast), String))
  } else if (demand === 'any') sections.push(section('Nearest', [...near.keys()].slice(0, FEW), showMiss))
  else {
    const title = near.size > 0 ? 'Missing, and how the nearest differs' : 'Missing'
    sections.push(section(title, considered, showMiss, missing.length))
    // Extra members that were not compared could print exactly like the missing ones, so they are only counted.
    if (demand === 'only')
      sections.push(
        near.size > 0 && considered.length < missing.length && left.length > 0
          ? `\n\nExtra: ${left.length} more`
          : showLeft('Extra'),
      )
    else if (!candidates && members.length > MOST_LINES && listsAll && near.size < missing.length)
      sections.push(showLeft('Left over'))
  }
  if (!isExact)
    sections.push('\n\nToo many differ to compare them all, so some of those counted may have a match.')
  return {
    text: sections.join(''),
    showsReceived: near.size > 0 || demand === 'only',
    pair: () => diffPair([...near.values()], relation),
  }
}

/** Finds each missing pattern's near miss. A member with the pattern's key wins over any that is more alike. */
function pairLeftovers(
  { patterns, relation, candidates }: Inclusion,
  members: readonly unknown[],
  missing: number[],
  extra: number[],
): ReturnType<typeof nearMisses> {
  if (!candidates) return nearMisses(members, patterns, { missing, extra }, relation)
  const considered = missing.slice(0, MOST_LINES)
  const named = considered
    .map((pattern) => [pattern, candidates[pattern] ?? NONE] as const)
    .filter(([, member]) => member !== NONE)
  const spokenFor = new Set(candidates)
  const rest = {
    missing: considered.filter((pattern) => candidates[pattern] === NONE),
    extra: extra.filter((member) => !spokenFor.has(member)),
  }
  return {
    considered,
    memberOf: new Map([...named, ...nearMisses(members, patterns, rest, relation).memberOf]),
  }
}

function byPosition(received: unknown, expected: unknown, position: number): Comparison {
  return { step: `[${position}]`, received, expected }
}

/** Whether both are short primitives, whose difference needs no explanation. */
function isPlainToSee({ print }: Context, member: unknown, pattern: unknown): boolean {
  const texts = [member, pattern].map((value) => (hasProperties(value) ? '' : print(value)))
  return texts[0] !== texts[1] && texts.every((text) => /^[ -~]{1,20}$/.test(text))
}

function showMissing(context: Context, pattern: unknown, near: Contrast | undefined): string {
  const text = context.print(pattern)
  return near ? [clip(text), ...describeContrast(near)].join('\n    ') : text
}
