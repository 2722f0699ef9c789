/** Each name once, in the order of first appearance. */
export function namesOf(items: readonly { name: string }[]): string[] {
  return [...new Set(items.map(({ name }) => name))]
}
