import { defineMatchers } from '../index.js'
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
import { subsequences } from './subsequences.js'
import { unordered } from './unordered.js'
import { values } from './values.js'

/** Every matcher of the pack, for `expect.extend(matchers)`. None replaces a built-in. */
// Without the annotation, the emitted declarations would spell the members out and lose their doc comments.
// A bare spread would drop what a set carries beside its matchers, which keeps Vitest's `expect.fail()` throwing.
export const matchers: typeof kinds &
  typeof numbers &
  typeof strings &
  typeof dates &
  typeof arrays &
  typeof members &
  typeof predicates &
  typeof sequences &
  typeof subsequences &
  typeof objects &
  typeof keys &
  typeof values &
  typeof entries &
  typeof ignoring &
  typeof closeness &
  typeof unordered &
  typeof changes &
  typeof outcomes = defineMatchers({
  ...kinds,
  ...numbers,
  ...strings,
  ...dates,
  ...arrays,
  ...members,
  ...predicates,
  ...sequences,
  ...subsequences,
  ...objects,
  ...keys,
  ...values,
  ...entries,
  ...ignoring,
  ...closeness,
  ...unordered,
  ...changes,
  ...outcomes,
})
