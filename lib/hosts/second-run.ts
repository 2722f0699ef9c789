// Where a host throws the same kind of error for a mismatch as for misuse, running the matcher the other way round
// tells them apart: only misuse fails with and without .not.

export function thrownBy(action: () => unknown): { error: unknown } | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    return { error }
  }
}

/** Calls the function given to `toThrow` the first time, and then repeats what it did. */
export function once(action: unknown): unknown {
  if (typeof action !== 'function') return action
  let repeat: (() => unknown) | undefined
  const standIn = (): unknown => {
    if (repeat) return repeat()
    try {
      const returned: unknown = Reflect.apply(action, undefined, [])
      repeat = () => returned
    } catch (error) {
      repeat = () => {
        throw error
      }
    }
    return repeat()
  }
  // Messages name the function.
  return Object.defineProperty(standIn, 'name', { value: action.name })
}
