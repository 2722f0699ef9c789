// A snapshot is a copy of everything that a value shows. It prints as the value did, and `differences` can compare two
// of them. An object with only plain fields is copied field by field, and any other is copied as its `Shape`.
import { declares } from '../../../values/classes.js'
import type { Entry } from '../../../values/iterables.js'
import { isScalar, kindOf } from '../../../values/kind.js'
import {
  boxed,
  isArray,
  isIterator,
  isLiteral,
  isMap,
  isRecord,
  isTypedArray,
} from '../../../values/recognise.js'
import { bytesOf, fieldsOf, shapeOf } from '../../../values/shape-of.js'
import { ABSENT, Drawn, listOf, recordOf, words, type Members, type Shape } from '../../../values/shape.js'
import { hidesState, unlistedNamesOf } from '../../../values/shown.js'
import { shownBy, stateOf } from './state.js'

/** Getters can make new objects without end, as a vector's `negated` does. Only this many have their getters run. */
const MOST_MADE = 1000
/** The limit for all instances, since a getter may also cache each object that it makes. */
const MOST_INSTANCES = 100_000
/** A value of `makers` that marks a part of a scalar, such as a decimal. Getters are not run there. */
const IN_SCALAR = -1

export interface Snapshot {
  copy: unknown
  /** Whether taking the snapshot ran the value's own code, which may have had side effects. */
  isIntrusive: boolean
  /** The copies of scalars and of their parts. A field that is filled in later there is treated as a cache. */
  scalars: Set<unknown>
}

/** `order` is shared by the snapshots that are to be compared. It numbers objects as they are first met. */
export function snapshotOf(root: unknown, order: Map<unknown, number>): Snapshot {
  const scalars = new Set<unknown>()
  const copies = new Map<object, object>()
  const made = new Set<unknown>()
  // The copy is breadth first and not recursive, so depth is unlimited and the nearest objects are read first.
  const tasks: (() => void)[] = []
  let [instances, madeInstances] = [0, 0]
  const numberOf = (value: unknown): number => order.get(value) ?? order.set(value, order.size).size - 1

  /** `makers` counts the getters on the path to `value` that return a new object on each call. */
  function copyOf(value: unknown, makers: number): unknown {
    if (typeof value !== 'object' || value === null) return value
    let copy = copies.get(value)
    if (copy) return copy
    try {
      copy = (isPlain(value) ? plainCopy : drawnCopy)(value, made.has(value) ? makers + 1 : makers)
    } catch {
      copy = new Drawn(words('[unreadable]'))
    }
    copies.set(value, copy)
    if (makers === IN_SCALAR) scalars.add(copy)
    return copy
  }

  function plainCopy(object: object, makers: number): object {
    const copy = boxed(isArray(object) ? new Array(object.length) : Object.create(prototypeFor(object)))
    const { keys = [], read } = fieldsOf(object)
    tasks.push(() => keys.forEach((key) => (copy[key] = copyOf(read(key), makers))))
    return copy
  }

  function copyOfEach(entries: Entry[], makers: number): Members['read'] {
    const content = new Map(entries)
    tasks.push(() => content.forEach((value, key) => content.set(key, copyOf(value, makers))))
    return (key) => (content.has(key) ? content.get(key) : ABSENT)
  }

  function drawnCopy(object: object, above: number): object {
    const kind = kindOf(object)
    const isWhole = kind === 'value' && declares(object, 'valueOf') && isScalar(object) && !hidesState(object)
    const makers = isWhole ? IN_SCALAR : above
    const mayRun =
      ++instances <= MOST_INSTANCES && makers !== IN_SCALAR && (makers < 2 || ++madeInstances <= MOST_MADE)

    // The fields are read first, as they were before any getter ran.
    const state = [...stateOf(object, kind), ...(mayRun ? shownBy(object, kind, made) : [])]
    const shape: Shape = { ...shapeOf(object), isOpaque: false }
    const { members } = shape
    // Order means nothing in a Map, but it does in a query string or an OrderedMap.
    if (members?.style === 'map' && !isMap(object) && shape.before !== 'Map-like')
      state.push(['order', members.keys])
    // Reading an iterator would use it up, so it counts as changed only when it is replaced.
    if (isIterator(object)) state.push(['iterator', numberOf(object)])
    const fields = recordOf(
      state.map(([key]) => key),
      copyOfEach(state, makers),
    )

    const isJson = kind === 'instance' && !!shape.fields
    shape.fields = fields
    if (members && (isTypedArray(object) || members.style === 'bytes')) {
      // The casts follow the kind. A Buffer's own slice would share its bytes.
      const list = members.style ? bytesOf(object as ArrayBuffer) : (object as Uint8Array)
      shape.members = { ...members, read: listOf(list.map((element) => element)).read }
    } else if (members && (isJson ? mayRun : kind === 'collection' || kind === 'value')) {
      const keys = members.keys ?? Array.from({ length: members.size }, (_, at) => at)
      // Members of an unordered collection are sorted into the order that they had in earlier snapshots.
      const names =
        members.style === 'set'
          ? keys.map(members.read)
          : isMap(object) && !members.keys
            ? [...object.keys()]
            : []
      const numbers = names.map(numberOf)
      const sorted = keys.slice().sort((a, b) => (numbers[Number(a)] ?? 0) - (numbers[Number(b)] ?? 0))
      const entries = sorted.map((key, at): Entry => [keys[at], members.read(key)])
      shape.members = { ...members, read: copyOfEach(entries, isJson ? makers + 1 : makers) }
    } else if (members) [shape.members, shape.fields] = [fields, undefined]

    const copy = new Drawn(shape)
    if (isWhole) scalars.add(copy)
    return copy
  }

  const copy = copyOf(root, 0)
  for (const task of tasks) task()
  return { copy, isIntrusive: instances > 0, scalars }
}

/** Whether the object's fields are all that it shows. */
function isPlain(object: object): boolean {
  if (isArray(object)) return true
  const isField = (name: string): boolean => !Object.getOwnPropertyDescriptor(object, name)?.get
  const isSilent = isRecord(object) && !('toJSON' in object) && !declares(object, 'toString')
  return (
    isSilent &&
    Object.getOwnPropertyNames(object).every(isField) &&
    (isLiteral(object) || unlistedNamesOf(object).length === 0)
  )
}

/** A literal's copy has no prototype, so that __proto__ is an ordinary key. An instance's copy keeps its prototype. */
function prototypeFor(object: object): object | null {
  return isLiteral(object) ? null : Reflect.getPrototypeOf(object)
}
