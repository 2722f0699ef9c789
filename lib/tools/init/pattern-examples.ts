// Paths of the shape that a runner's pattern asks for, with `*` for the name. They are only suggestions:
// the runner says which it would take.

/** A glob with one choice made at each of its alternatives. */
export function exampleOfGlob(glob: string): string {
  return glob
    .replace(/[?*!]\([^)]*\)/g, (group) => (group === '?(*.)' ? '*.' : ''))
    .replace(/[@+]?\(([^|)]*)[^)]*\)|\{([^,}]*)[^}]*\}|\[(.)[^\]]*\]/g, '$1$2$3')
    .replace(/(?<=^|\/)\*\*\//g, '')
    .replace(/\*+/g, '*')
}

/** One for each side of an alternative at the top of the expression, or in its first group. */
export function examplesOfRegex(regex: string): string[] {
  const plain = regex.replace(/\(\?:/g, '(').replace(/\[\^[^\]]*\][*+]|(?<!\\)\.[*+]|\\w[*+]/g, '\0')
  const innermost = /\(([^()]*)\)([?*]?)/
  const expand = (text: string): string[] => {
    const [group, inside = '', isOptional] = innermost.exec(text) ?? []
    if (group === undefined) return text.split('|')
    const choices = isOptional ? [''] : inside.split('|').slice(0, 2)
    return choices.flatMap((choice) => expand(text.replace(group, () => choice))).slice(0, 8)
  }
  return expand(plain).map((text) =>
    text
      .replace(/\[\\?(.)[^\]]*\]/g, '$1')
      .replace(/\\?.\?|[\\^$+]/g, '')
      .replaceAll('\0', '*')
      .replace(/^\*?\//, '')
      .replace(/(?<=\/)\*\//g, ''),
  )
}
