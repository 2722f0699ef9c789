import { defineMatchers } from '../index.js'
import { arrays } from './definitions/arrays.js'
import { changes } from './definitions/changes.js'
import { closeness } from './definitions/closeness.js'
import { dates } from './definitions/dates.js'
import { entries } from './definitions/entries.js'
import { ignoring } from './definitions/ignoring.js'
import { keys } from './definitions/keys.js'
import { kinds } from './definitions/kinds.js'
import { members } from './definitions/members.js'
import { numbers } from './definitions/numbers.js'
import { objects } from './definitions/objects.js'
import { outcomes } from './definitions/outcomes.js'
import { predicates } from './definitions/predicates.js'
import { sequences } from './definitions/sequences.js'
import { strings } from './definitions/strings.js'
import { subsequences } from './definitions/subsequences.js'
import { unordered } from './definitions/unordered.js'
import { values } from './definitions/values.js'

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
