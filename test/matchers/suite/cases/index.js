// For each matcher, rows of [received, ...args]:
//   passes, fails       its verdicts
//   says, saysNot       the whole message of the first row of `fails`, and of `passes` under .not
//   refuses             by what it needs, the received values that it refuses
//   refusesArgument     the same for arguments
// Rows are made afresh for each use, since some matchers call what they are given.
import { host } from '../pack.js'
import { arrays } from './arrays.js'
import { functions } from './functions.js'
import { jestOnly } from './jest-only.js'
import { kinds } from './kinds.js'
import { objects } from './objects.js'
import { scalars } from './scalars.js'
import { structures } from './structures.js'

export const groups = [
  kinds,
  scalars,
  arrays,
  objects,
  structures,
  functions,
  ...(host === 'jest' ? [jestOnly] : []),
]
