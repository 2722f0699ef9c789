// A snapshot is a copy of everything that a value shows. It prints as the value did, and the difference finder can go
// through it. Arrays and object literals are copied as such, and anything else as its shape.
import { ask, declares } from '../../../values/classes.js'
import { readIterable } from '../../../values/iterables.js'
import { isScalar, kindOf, type Kind } from '../../../values/kind.js'
import { boxed, isArray, isIterable, isMap, isNode, keysOf, tagOf } from '../../../values/recognise.js'
import { bytesOf, fieldsOf, shapeOf } from '../../../values/shape-of.js'
import { ABSENT, Drawn, listOf, recordOf, words, type Members, type Shape } from '../../../values/shape.js'
import { hidesState, peek, unlistedNamesOf } from '../../../values/shown.js'

/** Getters can make new objects without end. Of those that only other getters lead to, this many are run. */
const MOST_DEEP_READS = 50_000
/** An ORM's own state, such as mongoose's `$__`. */
const MACHINERY = /^\$_/
const CACHE = /^_+(memo|hash|.*cache)/i
/** In place of a number of getters: the object is a part of a scalar, which is taken whole. */
const IN_SCALAR = -1

export interface Snapshot {
  copy: unknown
  /** Whether taking it ran code of the value's, which may have left a trace. */
  isIntrusive: boolean
  /** The copies of scalars and of their parts. What gets filled in there is a cache. */
  scalars: Set<unknown>
}

/** `order` is shared by the snapshots that are to be compared. It puts the members of a Set in one order in all. */
export function snapshotOf(root: unknown, order: Map<unknown, number>): Snapshot {
  const snapshot: Snapshot = { copy: undefined, isIntrusive: false, scalars: new Set() }
  const copies = new Map<object, object>()
  // Breadth first and without recursion, so that no depth is too much and what is nearest is always read.
  const tasks: (() => void)[] = []
  let deepReads = 0

  /** `hops` is the number of getters on the way to the value. */
  function copyOf(value: unknown, hops: number): unknown {
    if (typeof value !== 'object' || value === null) return value
    const known = copies.get(value)
    if (known) return known
    let copy: object
    try {
      copy = isPlain(value) ? plainCopy(value, hops) : drawnCopy(value, hops)
    } catch {
      copy = new Drawn(words('[unreadable]'))
    }
    copies.set(value, copy)
    if (hops === IN_SCALAR) snapshot.scalars.add(copy)
    return copy
  }

  function plainCopy(object: object, hops: number): object {
    // Without a prototype, a key named __proto__ is like any other.
    const copy = boxed(isArray(object) ? new Array(object.length) : Object.create(null))
    const { keys = [], read } = fieldsOf(object)
    tasks.push(() => keys.forEach((key) => (copy[key] = copyOf(read(key), hops))))
    return copy
  }

  function drawnCopy(object: object, above: number): object {
    snapshot.isIntrusive = true
    const kind = kindOf(object)
    const live = shapeOf(object)
    const shape: Shape = { ...live, isOpaque: false }
    const copy = new Drawn(shape)
    const isWhole = isScalar(object) && declares(object, 'toString') && !hidesState(object)
    if (isWhole) snapshot.scalars.add(copy)
    const hops = isWhole ? IN_SCALAR : above
    const further = hops === IN_SCALAR ? hops : hops + 1
    const mayRun = hops !== IN_SCALAR && (hops < 2 || deepReads < MOST_DEEP_READS)

    const fields = new Map<PropertyKey, unknown>()
    const own = fieldsOf(object, stateKeysOf(object, kind))
    const held = own.keys?.map((key) => [key, own.read(key)] as const) ?? []
    const shown = mayRun ? shownBy(object, kind) : []
    if (hops >= 2) deepReads += shown.length + 1
    const keys = [...shown, ...held].map(([key]) => key)
    shape.fields = recordOf(keys, (key) => fields.get(key))

    const isJson = kind === 'instance' && live.fields
    const members = isJson ? mayRun && live.members : kind !== 'instance' && kind !== 'data' && live.members
    let copied: () => void = () => {}
    if (ArrayBuffer.isView(object) || (members === live.members && live.members?.style === 'bytes')) {
      // The casts follow the kind. A Buffer's own slice would share its bytes.
      const list = live.members?.style === 'bytes' ? bytesOf(object as ArrayBuffer) : (object as Uint8Array)
      if (live.members) shape.members = { ...live.members, read: listOf(list.map((element) => element)).read }
    } else if (members) {
      const names = members.keys ?? Array.from({ length: members.size }, (_, at) => at)
      const values = isUnordered(object, members)
        ? inOneOrder(object, names.map(members.read), order)
        : names.map(members.read)
      const content = new Map<PropertyKey, unknown>()
      shape.members = { ...members, read: (key) => (content.has(key) ? content.get(key) : ABSENT) }
      copied = () =>
        names.forEach((name, at) => content.set(name, copyOf(values[at], isJson ? further : hops)))
    } else if (live.members) [shape.members, shape.fields] = [shape.fields, undefined]

    tasks.push(() => {
      for (const [key, value] of held) fields.set(key, copyOf(value, hops))
      for (const [key, value] of shown) fields.set(key, copyOf(value, further))
      copied()
    })
    return copy
  }

  snapshot.copy = copyOf(root, 0)
  for (const task of tasks) task()
  return snapshot
}

function isPlain(object: object): boolean {
  if (isArray(object)) return true
  const isField = (name: string): boolean => !Object.getOwnPropertyDescriptor(object, name)?.get
  return kindOf(object) === 'data' && !isIterable(object) && Object.getOwnPropertyNames(object).every(isField)
}

/** The own keys that hold the object's state, and not its caches or the way to a whole document. */
function stateKeysOf(object: object, kind: Kind): PropertyKey[] {
  if (isNode(object) || ArrayBuffer.isView(object) || tagOf(object) === 'Promise') return []
  // MobX ends the names of its machinery with an underscore, and Immutable starts them with one.
  if (kind === 'collection') return Object.keys(object).filter((key) => !/^[_$\d]|_$/.test(key))
  const keys = keysOf(object)
  if (
    kind === 'data' ||
    !(kind === 'value' || declares(object, 'toJSON') || unlistedNamesOf(object).length > 0)
  )
    return keys
  return keys.filter((key) => typeof key === 'symbol' || !(MACHINERY.test(key) || CACHE.test(key)))
}

/** What the object shows beside its fields and its shape. */
export function shownBy(object: object, kind: Kind): (readonly [PropertyKey, unknown])[] {
  if (ArrayBuffer.isView(object) || (kind === 'collection' && tagOf(object) !== 'Object')) return []
  if (isNode(object)) {
    // What is typed into a field is not in the markup.
    const nodes = [
      object,
      ...Array.from(
        boxed(ask(object, 'querySelectorAll', 'input,textarea,select')) as unknown as ArrayLike<unknown>,
      ),
    ].map(boxed)
    const names = ['value', 'checked'].map((name) => [name, nodes.map((node) => node[name])] as const)
    return [...names, ['shadowRoot', boxed(object).shadowRoot]]
  }
  const shown = unlistedNamesOf(object).map((name) => {
    try {
      return [name, peek(object, name)] as const
    } catch {
      return [name, new Drawn(words('[Getter]'))] as const
    }
  })
  // An iterable that always gives the same iterator would be used up. One that has fields holds its members there.
  const hidesMembers = kind !== 'collection' && isIterable(object) && (kind === 'data' || hidesState(object))
  const canIterate = hidesMembers && object[Symbol.iterator]() !== object[Symbol.iterator]()
  return canIterate ? [...shown, ['members', readIterable(object)]] : shown
}

function isUnordered(object: object, { style, keys }: Members): boolean {
  return style === 'set' || (isMap(object) && !keys)
}

/** A member that an earlier snapshot has met comes where it did then. The entries of a Map go by their keys. */
function inOneOrder(collection: object, members: unknown[], order: Map<unknown, number>): unknown[] {
  const names = isMap(collection) ? [...collection.keys()] : members
  for (const name of names) if (!order.has(name)) order.set(name, order.size)
  const rankAt = (at: number): number => order.get(names[at]) ?? 0
  return [...members.keys()].sort((a, b) => rankAt(a) - rankAt(b)).map((at) => members[at])
}
