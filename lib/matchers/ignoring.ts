import { defineMatchers, type MatcherResult, type TiedSet } from '../index.js'
import { reportDifferences } from './differences/report-differences.js'
import { needArgument, needSettled } from './input/needs.js'
import { omit } from './comparing/omit.js'
import type { KeyOf } from './input/received-types.js'
import { hasProperties, isArray, isKey } from './input/recognise.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <T>() =>
  defineMatchers({
    /**
     * Passes when the object equals `expected`, as in `toEqual`, once `paths` are left out of both. A path is a
     * key, or keys joined by dots; `*` stands for every element or property. A path may go through a Map.
     *
     * @example
     * expect({ id: 7, name: 'Ada' }).toEqualIgnoring({ name: 'Ada' }, ['id'])
     * expect({ rows: [{ id: 7, n: 1 }] }).toEqualIgnoring({ rows: [{ id: 0, n: 1 }] }, ['rows.*.id'])
     */
    toEqualIgnoring(object: object, expected: object, paths: readonly KeyOf<T>[]): MatcherResult {
      needArgument(this, expected, hasProperties(expected), 'an object to compare with')
      needArgument(this, paths, isArray(paths) && [...paths].every(isKey), 'an array of keys or dotted paths')
      needSettled(this, object)
      if (!hasProperties(object)) return this.refuse('an object')
      const ignored = paths.filter(isKey)
      return reportDifferences(this, omit(object, ignored), omit(expected, ignored), {
        isSame: this.isEqual,
        claim: (wanted) => `equal ${wanted}, ignoring ${this.print(paths)}`,
      })
    },
  })

export interface Ignoring {
  received: unknown
  matchers: ReturnType<typeof define<this['received']>>
}

export const ignoring: TiedSet<Ignoring> = define()
