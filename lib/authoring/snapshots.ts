import type { Call } from './call.js'
import { usageError } from './errors.js'

export function isSnapshotMatcher(name: string): boolean {
  return name.endsWith('Snapshot')
}

/** The arguments for a snapshot matcher that `call` is delegating to, once it is known that this is safe. */
export function snapshotArguments(call: Call, { name, args }: Call): unknown[] {
  let assertion = call
  while (assertion.caller) assertion = assertion.caller
  if (assertion.position === 'asymmetric') {
    throw usageError(`${name} cannot be used in asymmetric position. Call the matcher on expect(value).`)
  }
  // Jest goes by the number of arguments, and refuses an undefined hint or snapshot.
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1)
  const isNew = /^to(Match|ThrowErrorMatching)InlineSnapshot$/.test(name) && typeof given.at(-1) !== 'string'
  if (isNew && wouldOverwrite(assertion)) {
    throw usageError(
      `${assertion.name} was given text, but handed no snapshot to this.matchers.${name}. The runner would write a ` +
        `new snapshot over that text, and pass. Hand the snapshot on: this.matchers.${name}(value, snapshot). ` +
        'If the text is another argument, give it inside an object.',
    )
  }
  return given
}

/** Whether text in the user's assertion stands where the runner will write. */
function wouldOverwrite({ host, args }: Call): boolean {
  return (host.writesSnapshotFirst ? args : args.slice(-1)).some((arg) => typeof arg === 'string')
}
