/** Up to four names in full. Of more, the first three and a count. */
export function listOf(names: readonly string[]): string {
  const unique = [...new Set(names)]
  const items = unique.length > 4 ? [...unique.slice(0, 3), `${unique.length - 3} more`] : unique
  return new Intl.ListFormat('en-GB').format(items)
}

/** "toBeEven is" or "toBeEven and toBeOdd are". */
export function namesAre(names: readonly string[]): string {
  return `${listOf(names)} ${new Set(names).size === 1 ? 'is' : 'are'}`
}
