import { arrays } from './arrays.js'
import { changes } from './changes.js'
import { closeness } from './closeness.js'
import { dates } from './dates.js'
import { entries } from './entries.js'
import { ignoring } from './ignoring.js'
import { keys } from './keys.js'
import { kinds } from './kinds.js'
import { members } from './members.js'
import { numbers } from './numbers.js'
import { objects } from './objects.js'
import { outcomes } from './outcomes.js'
import { predicates } from './predicates.js'
import { sequences } from './sequences.js'
import { strings } from './strings.js'
import { values } from './values.js'

/** Every matcher of the pack, for `expect.extend(matchers)`. None replaces a built-in. */
// Without the annotation, the emitted declarations would spell the members out and lose their doc comments.
export const matchers: typeof kinds &
  typeof numbers &
  typeof strings &
  typeof dates &
  typeof arrays &
  typeof members &
  typeof predicates &
  typeof sequences &
  typeof objects &
  typeof keys &
  typeof values &
  typeof entries &
  typeof ignoring &
  typeof closeness &
  typeof changes &
  typeof outcomes = {
  ...kinds,
  ...numbers,
  ...strings,
  ...dates,
  ...arrays,
  ...members,
  ...predicates,
  ...sequences,
  ...objects,
  ...keys,
  ...values,
  ...entries,
  ...ignoring,
  ...closeness,
  ...changes,
  ...outcomes,
}
