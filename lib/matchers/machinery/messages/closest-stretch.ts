import { print } from '../../../values/print.js'
import { agreement } from '../../../values/text.js'
import { GLANCE, parting, placeIn, printStretch } from './text.js'

const SAMPLES = 16
const LONGEST_SAMPLE = 12
/** How many characters may be compared for each sample. */
const EFFORT = 200_000
/** A stretch that matches less of the part than this is treated as a coincidence. */
const LEAST_LIKENESS = 0.4

/** A section that shows the stretch of `text` that is most like `part`, which it does not have. */
export function closestStretch(text: string, part: string): string {
  if (text.length <= GLANCE) return ''
  const start = bestStart(fold(text), fold(part))
  if (start === undefined) return ''
  if (part.length <= GLANCE) {
    const stretch = printStretch(text, start, start + part.length)
    return `\n\nClosest to ${print(part)}, at ${placeIn(text, Math.max(0, start))}:\n  ${stretch}`
  }
  // Text that was put in or left out shifts the rest, so only one end of the part may line up.
  const ahead = agreement(text, part, start)
  const behind = agreement(text, part, start + part.length - 1, part.length - 1, -1)
  const at = ahead >= behind ? ahead : part.length - 1 - behind
  return parting('The closest stretch differs', [text, start + at], [part, at])
}

/** Lower case, unless that would move the positions. */
function fold(text: string): string {
  const lower = text.toLowerCase()
  return lower.length === text.length ? lower : text
}

/** Tries the part wherever a sample of it occurs, and keeps the place where most characters agree. */
function bestStart(text: string, part: string): number | undefined {
  const length = Math.min(Math.max(2, Math.floor(part.length / 4)), LONGEST_SAMPLE)
  const stride = Math.max(1, Math.ceil((part.length - length) / SAMPLES))
  const starts = new Set([0, text.length - part.length])
  for (let offset = 0; offset + length <= part.length; offset += stride) {
    const sample = part.slice(offset, offset + length)
    let at = text.indexOf(sample)
    for (let effort = 0; at >= 0 && effort < EFFORT; effort += part.length) {
      starts.add(at - offset)
      at = text.indexOf(sample, at + 1)
    }
  }
  let best: number | undefined
  let most = part.length * LEAST_LIKENESS
  for (const start of starts) {
    let alike = 0
    for (let at = 0; at < part.length; at++) if (text[start + at] === part[at]) alike++
    if (alike > most) [best, most] = [start, alike]
  }
  return best
}
