// The lines of a text, and how they are indented.

export function lineStart(text: string, position: number): number {
  let start = position
  while (start > 0 && !/[\r\n]/.test(text.charAt(start - 1))) start--
  return start
}

export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, position)))?.[0] ?? ''
}

export function indentUnitOf({ text }: { text: string }): string {
  return /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  '
}

/** Where the next line starts. */
export function nextLine(text: string, position: number): number {
  return position + (/^[^\r\n]*(?:\r\n?|\n)?/.exec(text.slice(position))?.[0].length ?? 0)
}

export function startsLine(text: string, position: number): boolean {
  return text.slice(lineStart(text, position), position).trim() === ''
}
