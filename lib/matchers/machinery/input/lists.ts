import { MOST_HOLES, MOST_MEMBERS, readIterable } from '../../../values/iterables.js'
import {
  isArray,
  isIterable,
  isIterator,
  isSet,
  isTypedArray,
  tagOf,
  type List,
} from '../../../values/recognise.js'
import { needSettled, type Context } from './needs.js'

function limitOn(list: unknown): string {
  return isArray(list)
    ? `an array within the limit of ${MOST_HOLES} holes`
    : `an iterable that ends within ${MOST_MEMBERS} members`
}

/** Reads all the members of a list that is part of an argument, or of a value that is compared with one. */
export function wholeList<Member>(context: Context, argument: Iterable<Member>): Member[] {
  return readIterable(argument) ?? context.refuse(limitOn(argument), { argument })
}

function isList(value: unknown): boolean {
  return isIterable(value) && tagOf(value) !== 'String'
}

/** The members of the received list. A hole is undefined, so that no check skips it. */
export function membersOf<Member>(context: Context, received: List<Member>): Member[] {
  needSettled(context, received)
  if (!isList(received)) return context.refuse('an array or another iterable')
  return readIterable(received) ?? context.refuse(limitOn(received))
}

/** The members of a list that is an argument, each of which must be what `isFit` asks for. */
export function listed<Member = unknown>(
  context: Context,
  argument: unknown,
  of: string,
  isFit?: (member: unknown) => member is Member,
): Member[] {
  const refuse = (): never => context.refuse(`an array or another iterable of ${of}`, { argument })
  const members = isIterable(argument) && isList(argument) ? wholeList(context, argument) : refuse()
  // Without `isFit`, Member is unknown.
  return !isFit || members.every(isFit) ? (members as Member[]) : refuse()
}

/** A host uses up two iterators to compare them, and calls any two that are used up equal. */
export function needComparable(context: Context, patterns: readonly unknown[]): void {
  const argument = patterns.find(isIterator)
  if (argument)
    context.refuse('values that can be compared twice (spread an iterator into an array)', { argument })
}

/** What to print for a list. An iterator has nothing left to show. */
export function asShown(list: unknown, members: readonly unknown[]): unknown {
  return isArray(list) || isTypedArray(list) || isSet(list) ? list : members
}
