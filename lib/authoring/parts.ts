// Writes the failure message of `this.all` or `this.any`: the matcher's sentence, then each part that caused it.
import type { MatcherResult } from '../types/definition.js'
import { isAsymmetric, type Call } from './call.js'
import { defaultMessage } from './default-message.js'
import { messageWithDiff } from './diff.js'
import { reasonOf } from './reason.js'

export interface Part {
  /** Its name, or its position counted from 1. */
  key: string | number
  pass: boolean
  /** Undefined when the part was a plain boolean. */
  result: MatcherResult | undefined
}

const MOST_LISTED = 10
const HOLDS_LIST = /\n\n(\d+\.|•) /

/**
 * The call whose parts are being listed. A list nested in one of those parts does not repeat the matcher's sentence.
 */
let beingListed: Call | undefined

/** `parts` are those that agree with the verdict `pass`, out of `total`. */
export function describeParts(call: Call, pass: boolean, parts: Part[], total: number): string {
  const outer = beingListed
  // A message is read only when the assertion fails. So `isNot` picks the sentence, even if the definition has inverted
  // `pass`.
  const heading = outer === call ? tally(pass, parts.length, total) : defaultMessage(call, call.state.isNot)
  const addsNothing =
    parts.length === total && parts.every(({ key, result }) => !result && typeof key === 'number')
  if (addsNothing) return heading

  const listed = parts.slice(0, MOST_LISTED)
  const rest = parts.length > MOST_LISTED ? [`… ${parts.length - MOST_LISTED} more`] : []
  beingListed = call
  try {
    if (!isAsymmetric(call))
      return [heading, ...listed.map((part) => asItem(call, part, parts.length === 1)), ...rest].join('\n\n')
    // A reason has one line, beside the matcher's name and the value.
    const line = [...listed.map((part) => asReason(call, part)), ...rest].join('; ')
    return outer === call ? `[${line}]` : line
  } finally {
    beingListed = outer
  }
}

function tally(pass: boolean, count: number, total: number): string {
  return `${count} of ${total} ${total === 1 ? 'part' : 'parts'} ${pass ? 'passed' : 'failed'}`
}

function asItem(call: Call, { key, pass, result }: Part, isLone: boolean): string {
  const label = typeof key === 'number' ? `${key}.` : `• ${key}:`
  if (!result) return `${label} was ${pass}`
  const text = isLone ? result.message() : messageWithDiff(call, result)
  // A lone message stays exactly as it is, so that a test which looks for it still finds it.
  const isIndented = !isLone || HOLDS_LIST.test(text)
  return `${label} ${isIndented ? text.trimEnd().replace(/\n(?=.)/g, '\n   ') : text}`
}

function asReason(call: Call, { key, pass, result }: Part): string {
  return `${typeof key === 'number' ? `${key}.` : `${key}:`} ${result ? reasonOf(call, result) : `was ${pass}`}`
}
