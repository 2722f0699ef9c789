const thrownByDefinitions = new WeakSet<object>()

/** A definition can throw an assertion error of its own, which must not be taken for a mismatch. */
export function markThrownByDefinition(error: unknown): void {
  if (typeof error === 'object' && error !== null) thrownByDefinitions.add(error)
}

export function wasThrownByDefinition(error: object): boolean {
  return thrownByDefinitions.has(error)
}
