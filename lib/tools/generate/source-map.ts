// A source map beside the companion file sends go-to-definition to a matcher whose set is not exported.
import path from 'node:path'
import { ts } from '../compiler/index.js'
import { relative } from '../project/paths.js'
import { findAll } from '../project/tree.js'

/** The map for `text`, the content of the companion `file`. `targets` has each matcher's definition by its name. */
export function sourceMapOf(file: string, text: string, targets: ReadonlyMap<string, ts.Node>): string {
  const sources: string[] = []
  const lines: string[] = []
  let last = [0, 0, 0]
  const names = findAll(ts.parse(file, text), ts.isInterfaceDeclaration).flatMap(({ members }) =>
    members.flatMap(({ name }) => name ?? []),
  )
  for (const name of names) {
    const definition = 'text' in name ? targets.get(name.text) : undefined
    if (!definition) continue
    const target = ts.getNameOfDeclaration(definition as ts.Declaration) ?? definition // It is undefined for other nodes.
    const route = relative(path.dirname(file), target.getSourceFile().fileName)
    if (!sources.includes(route)) sources.push(route)
    const from = positionOf(name)
    const to = positionOf(target)
    const next = [sources.indexOf(route), to.line, to.character]
    const width = Math.min(name.getWidth(), target.getWidth())
    // One segment for the start of the name and one for its end. Each number counts from the one before.
    const start = [from.character, ...next.map((number, index) => number - (last[index] ?? 0))]
    lines[from.line] = [start, [name.getWidth(), 0, 0, width]]
      .map((segment) => segment.map(encode).join(''))
      .join()
    last = [sources.indexOf(route), to.line, to.character + width]
  }
  const mappings = Array.from(lines, (line = '') => line).join(';')
  return `${JSON.stringify({ version: 3, file: path.basename(file), sources, names: [], mappings })}\n`
}

function positionOf(node: ts.Node): { line: number; character: number } {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart())
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** Base64 VLQ: the sign comes first, and then five bits to a digit. */
function encode(number: number): string {
  let text = ''
  let rest = number < 0 ? 1 - number * 2 : number * 2
  do {
    text += DIGITS[(rest & 31) | (rest > 31 ? 32 : 0)]
    rest >>= 5
  } while (rest > 0)
  return text
}
