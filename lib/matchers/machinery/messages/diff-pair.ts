import { declares } from '../../../values/classes.js'
import { printApart, stepTo, stretches } from '../../../values/describe.js'
import { isCollection } from '../../../values/kind.js'
import { print } from '../../../values/print.js'
import {
  boxed,
  containedIn,
  hasProperties,
  isArray,
  isAsymmetric,
  isDate,
  isLiteral,
  isMap,
  isRecord,
  isSet,
  keysOf,
} from '../../../values/recognise.js'
import { ABSENT } from '../../../values/shape.js'
import { clip } from '../../../values/text.js'
import type { Relation } from '../equality/relation.js'
import { hasProperty } from '../pairing/path.js'
import type { Contrast } from './places.js'
import type { DiffPair } from './report.js'

/** A runner prints every line of a pair, the equal ones too. These keep its diff to a screen. */
const MOST_LINES = { pair: 32, place: 5 }
const MOST_CONTRASTS = 4
const MOST_TEXT = 200
/** How many equal fields an excerpt keeps, so that the reader can identify the record. */
const LANDMARKS = 2

/** What the runner draws its diff from: the two values if they are small, and otherwise an excerpt of each. */
export function diffPair(
  contrasts: Contrast[],
  relation: Relation,
  excerptOnly = false,
): DiffPair | undefined {
  const shown = contrasts.filter(({ places }) => places.length > 0).slice(0, MOST_CONTRASTS)
  try {
    const pairs = shown.map((each) => {
      const whole = wholePair(each, relation)
      const lines = MOST_LINES.pair / shown.length
      const canShowWhole = !excerptOnly && fits(whole.actual, lines) && fits(whole.expected, lines)
      return { step: (each.step ?? '').replace(/^\./, ''), ...(canShowWhole ? whole : excerpts(each)) }
    })
    const side = (name: keyof DiffPair): unknown =>
      pairs.length === 1 ? pairs[0]?.[name] : byName(pairs.map((pair) => [pair.step, pair[name]]))
    return pairs.length === 0 ? undefined : { actual: side('actual'), expected: side('expected') }
  } catch {
    // If we cannot read the values, the runner could not draw their diff either.
    return undefined
  }
}

/** The two whole values. If the pattern is a partial, only the properties that it names are kept. */
function wholePair({ received, expected }: Contrast, relation: Relation): DiffPair {
  const sample = containedIn(expected)
  const asked = sample ?? relation.partOf?.(expected)
  if (!asked || !hasProperties(received)) return { actual: received, expected }
  const keys = keysOf(asked).filter((key) => hasProperty(received, key, sample ? 'inherited' : 'own'))
  return { actual: Object.fromEntries(keys.map((key) => [key, received[key]])), expected: { ...asked } }
}

/** Each differing place under its path, beside the first fields that are equal. */
function excerpts({ step = '', received, expected, places }: Contrast): DiffPair {
  const leaves = places.map((place) => ({
    path: place.path.slice(step.replace(/^\./, '').length),
    pair: leafPair(place.received, place.expected),
  }))
  const [first] = leaves
  if (first?.path === '' && !first.pair.includes(ABSENT))
    return { actual: first.pair[0], expected: first.pair[1] }
  const landmarks = (isRecord(received) ? Object.keys(received) : [])
    .filter((key) => hasProperty(expected, key, 'enumerable'))
    .map((key) => ({ path: stepTo(key), pair: [boxed(received)[key], boxed(expected)[key]] }))
    .filter(({ pair: [a, b] }) => a === b && !hasProperties(a) && fits(a, 1))
    .slice(0, LANDMARKS)
  const side = (at: number): unknown =>
    byName(
      [...landmarks, ...leaves].map(({ path, pair }) => [path.replace(/^\./, '') || 'missing', pair[at]]),
    )
  return { actual: side(0), expected: side(1) }
}

function leafPair(a: unknown, b: unknown): unknown[] {
  if (typeof a === 'string' && typeof b === 'string') return stretches(a, b)
  const isSmall = (value: unknown): boolean => fits(value, MOST_LINES.place)
  if (a === ABSENT || b === ABSENT)
    return [a, b].map((value) => (isSmall(value) ? value : clip(print(value))))
  return isSmall(a) && isSmall(b) ? [a, b] : printApart(a, b)
}

/** A name that is taken gets a number. */
function byName(entries: [string, unknown][]): object {
  const isRepeat = (name: string, at: number): boolean => entries.findIndex(([other]) => other === name) < at
  const named = entries.map(
    ([name, value], at) => [isRepeat(name, at) ? `${name} (${at + 1})` : name, value] as const,
  )
  return Object.fromEntries(named.filter(([, value]) => value !== ABSENT))
}

/** Whether a runner prints the value in about this many lines, none of them long. */
function fits(root: unknown, lines: number): boolean {
  let left = lines
  const visit = (value: unknown): boolean => {
    if (typeof value === 'string') return value.length <= MOST_TEXT && (left -= value.split('\n').length) >= 0
    if (--left < 0) return false
    if (typeof value !== 'object' || value === null) return true
    if (isAsymmetric(value))
      return !('sample' in value) || !hasProperties(value.sample) || visit(value.sample)
    // A runner prints every hole, and the fields of a decimal or the machinery of an ORM's record.
    if (
      isArray(value)
        ? value.length > left
        : !isLiteral(value) && !isDate(value) && !isCollection(value) && declares(value, 'toJSON')
    )
      return false
    if ('isEqualNode' in value || (ArrayBuffer.isView(value) && value.byteLength > 8 * left)) return false
    const inside =
      isSet(value) || isMap(value)
        ? [...value]
        : keysOf(value).map((key) => (String(key).length > MOST_TEXT ? key : boxed(value)[key]))
    // The closing bracket has a line.
    if (inside.length > 0) left--
    return inside.every(visit)
  }
  return visit(root)
}
