import { hasProperties, isNumeric, isRecord } from '../../../values/recognise.js'
import { needArgument, needFunction, type Context } from '../input/needs.js'
import { timeOf } from '../input/time.js'
import { needSelector, select, type Selector } from './select.js'

export type SortOptions<Member> = SortedBy<Member> | SortedWith<Member>

interface Direction {
  /** Largest first. */
  descending?: boolean | undefined
}

interface SortedBy<Member> extends Direction {
  /** The key to order by, or a function that picks the value from a member. */
  by?: Selector<Member> | undefined
  compare?: undefined
}

interface SortedWith<Member> extends Direction {
  /** A comparator, as `Array.prototype.sort` takes. */
  compare: (a: Member, b: Member) => number
  by?: undefined
}

export function needSortOptions<Member>(context: Context, options: SortOptions<Member>): void {
  const isKnown = (name: string): boolean => ['by', 'compare', 'descending'].includes(name)
  const areOptions = isRecord(options) && Object.keys(options).every(isKnown)
  needArgument(context, options, areOptions, 'options among by, compare and descending')
  const { by, compare, descending = false } = options
  needArgument(context, descending, typeof descending === 'boolean', 'true or false for descending')
  needSelector(context, by)
  if (compare === undefined) return
  needFunction(context, compare, 'a function for compare')
  needArgument(context, options, by === undefined, 'either by or compare')
}

/** The position of the first member that belongs before the one it follows, or -1. */
export function firstOutOfOrder<Member>(
  context: Context,
  members: Member[],
  { by, compare, descending }: SortOptions<Member>,
): number {
  const find = <Value>(values: Value[], order: (a: Value, b: Value) => number): number =>
    // From position 1 on, there is always a value before.
    values.findIndex(
      (value, at) => at > 0 && order(values[at - 1] as Value, value) * (descending ? -1 : 1) > 0,
    )

  if (!compare)
    return find(ranksOf(context, select(context, members, by)), (a, b) => Number(a > b) - Number(a < b))
  return find(members, (a, b) => {
    const order = compare(a, b)
    // NaN is neither above nor below 0, and a boolean is never below it: either would pass for "in order".
    if (typeof order === 'number' && !Number.isNaN(order)) return order
    const got = `${context.print(order)} for ${context.print(a)} and ${context.print(b)}`
    return context.refuse(`a comparator that returns a number (it returned ${got})`, { argument: compare })
  })
}

type Rank = number | bigint | string | boolean

/** `<` is false both ways between values that have no order, which would pass for "in order". */
function ranksOf(context: Context, values: unknown[]): Rank[] {
  const ranks = values.map((value) => (hasProperties(value) ? timeOf(value) : value))
  const sortAt = (at: number): string | undefined =>
    hasProperties(values[at]) ? (ranks[at] === undefined ? undefined : 'date') : sortOf(values[at])
  const first = sortAt(0)
  const isRank = (_: unknown, at: number): _ is Rank => first !== undefined && sortAt(at) === first
  if (ranks.every(isRank)) return ranks
  const odd = ranks.findIndex((rank, at) => !isRank(rank, at))
  return context.refuse(
    `numbers, strings, dates or booleans to order, all of one kind ([${odd}] gives ${context.print(values[odd])})`,
  )
}

function sortOf(value: unknown): string | undefined {
  if (isNumeric(value)) return Number.isNaN(value) ? undefined : 'number'
  return typeof value === 'string' || typeof value === 'boolean' ? typeof value : undefined
}
