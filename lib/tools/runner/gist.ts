import path from 'node:path'
import { absolute } from '../project/paths.js'

const NOISE = /^(?:at |●|Configuration Documentation|https?:\/\/\S+$|Node\.js v|Require stack|[\s│╭╰─┬^~]*$)/

/** An error on one line, without its stack. */
export function gistOf(text: string, cwd: string): string {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !NOISE.test(line))
  const start = Math.max(
    lines.findIndex((line) => /^\w*Error\b/.test(line)),
    0,
  )
  const gist = lines
    .slice(start, start + 3)
    .join(' ')
    .replaceAll(`${absolute(cwd)}/`, '')
    .replaceAll(path.join(absolute(cwd), path.sep), '')
    .replace(/\.$/, '')
  return gist.length > 400 ? `${gist.slice(0, 400)}…` : gist
}
