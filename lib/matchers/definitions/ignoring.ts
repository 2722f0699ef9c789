import { defineMatchers, type MatcherResult, type TiedSet } from '../../index.js'
import { hasProperties, isArray, isKey } from '../../values/recognise.js'
import { equality } from '../machinery/equality/equality.js'
import { omit } from '../machinery/equality/omit.js'
import { wholeList } from '../machinery/input/lists.js'
import { needArgument, needSettled } from '../machinery/input/needs.js'
import { refuseServed } from '../machinery/input/properties.js'
import type { KeyOf } from '../machinery/input/received-types.js'
import { reportDifferences } from '../machinery/messages/report-differences.js'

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
      needArgument(
        this,
        paths,
        isArray(paths) && wholeList(this, paths).every(isKey),
        'an array of keys or dotted paths',
      )
      needSettled(this, object)
      if (!hasProperties(object)) return this.refuse('an object')
      let reachesInstance = false
      const omission = {
        context: this,
        paths: paths.filter(isKey),
        onInstance: () => (reachesInstance = true),
      }
      const relation = equality(this)
      return reportDifferences(this, omit(object, omission), omit(expected, omission), {
        relation,
        doubtMismatch: () => {
          if (!reachesInstance) return
          // A field that comes from a getter or a library's map cannot be removed from its object.
          let refuse: (() => never) | undefined
          const onServed = (holder: object, name: unknown): void => {
            refuse ??= () => refuseServed(this, holder, name)
          }
          const [left, right] = [object, expected].map((value) => omit(value, { ...omission, onServed }))
          if (refuse && relation.matches(left, right)) refuse()
        },
        claim: (wanted) => `equal ${wanted}, ignoring ${this.print(paths)}`,
      })
    },
  })

export interface Ignoring {
  received: unknown
  matchers: ReturnType<typeof define<this['received']>>
}

export const ignoring: TiedSet<Ignoring> = define()
