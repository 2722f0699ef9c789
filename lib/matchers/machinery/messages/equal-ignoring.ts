import type { MatcherResult } from '../../../index.js'
import { agreement } from '../../../values/text.js'
import type { Context } from '../input/needs.js'
import { partFor } from '../input/text-part.js'
import { GLANCE, parting, reportText } from './text.js'

/** Compares the normal forms of two texts, and shows a difference in the texts as they were written. */
export function equalIgnoring(
  context: Context,
  text: string,
  expected: string,
  ignored: string,
  normalise: (text: string) => string,
): MatcherResult {
  const other = partFor(context, text, expected)
  const [found, wanted] = [normalise(text), normalise(other)]
  return reportText(context, text, {
    pass: found === wanted,
    claim: (print) => `equal ${print(expected)}, ignoring ${ignored}`,
    details() {
      if (found === wanted || Math.max(text.length, other.length) <= GLANCE / 2) return ''
      const alike = agreement(found, wanted)
      const placed = (whole: string): [string, number] => [whole, indexAfter(whole, alike, normalise)]
      return parting('First difference', placed(text), placed(other))
    },
  })
}

/** Where, in the text as it was written, the first `length` characters of its normal form end. */
function indexAfter(text: string, length: number, normalise: (text: string) => string): number {
  let [index, left] = [0, length]
  for (const character of text) {
    left -= normalise(character).length
    if (left < 0) break
    index += character.length
  }
  return index
}
