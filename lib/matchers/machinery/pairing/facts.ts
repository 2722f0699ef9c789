import {
  containedIn,
  hasProperties,
  isArray,
  isAsymmetric,
  isComparedByKeys,
  isDate,
  isMap,
  isNamedInArray,
  isSet,
  isTypedArray,
  tagOf,
  type Properties,
} from '../../../values/recognise.js'
import type { Relation } from '../equality/relation.js'
import {
  elements,
  inOrder,
  message,
  primitiveKeys,
  shape,
  shapeDespiteTesters,
  size,
  source,
  text,
  time,
} from './aspects.js'
import { orderFreeHash } from './order-free-hash.js'
import { Path, UNKNOWN, type Reach, type Reader } from './path.js'

/** Bounds the work on a pattern that reaches a large graph of objects. */
const MOST_OBJECTS = 1000
/** Up to this many, it is cheaper to go round a cycle again than to remember what has been seen. */
const FEW_OBJECTS = 16

/** An object inside the pattern. */
export interface Holder {
  object: Properties
  path: Path
  parent: Holder | undefined
  /**
   * Inside `expect.objectContaining`, where some hosts overlook what a Set or a Map holds, and give a tester its
   * arguments the other way round.
   */
  lenient: boolean
}

/** Told that a match has `value` at `path`, which goes through `holder`. Returns whether it wants more facts. */
export type Listener = (path: Path, value: unknown, holder: Holder | undefined) => boolean

/**
 * Tells `listener` what must be true of any value that matches `pattern`, unless a tester steps in somewhere along
 * the fact's path. Shallow facts come first, since an id near the top is usually all it takes. To leave a fact out
 * is always safe. With `guess`, it adds facts that are usually true of a match, but not always.
 */
export function tellFacts(
  pattern: unknown,
  relation: Relation,
  root: Path,
  guess: boolean,
  listener: Listener,
): void {
  try {
    new Walk(relation, guess, listener).run(pattern, root)
  } catch {
    // A getter threw that the comparison itself might never run. The facts found so far are still true.
  }
}

class Walk {
  readonly #relation: Relation
  readonly #guess: boolean
  /** Whether a summary of several values may be a fact. A tester could step in at any one of them. */
  readonly #summarises: boolean
  readonly #listener: Listener
  readonly #queue: Holder[] = []
  #wanted = true

  constructor(relation: Relation, guess: boolean, listener: Listener) {
    this.#relation = relation
    this.#guess = guess
    this.#summarises = guess || !relation.testerAccepts
    this.#listener = listener
  }

  run(pattern: unknown, path: Path): void {
    const part = this.#relation.partOf?.(pattern)
    if (part) this.#meetProperties({ object: part, path, parent: undefined, lenient: false }, 'own')
    else this.#meet(pattern, path, undefined)
    let seen: Set<object> | undefined
    for (const holder of this.#queue) {
      if (!this.#wanted) return
      if (seen?.has(holder.object)) continue
      this.#open(holder)
      if (this.#queue.length > FEW_OBJECTS) seen = (seen ?? new Set()).add(holder.object)
    }
  }

  #tell(path: Path, value: unknown, holder: Holder | undefined): void {
    if (this.#wanted && value !== UNKNOWN) this.#wanted = this.#listener(path, value, holder)
  }

  #tellAspect(holder: Holder, aspect: Reader): void {
    this.#tell(holder.path.aspect(aspect), aspect(holder.object), holder)
  }

  /** A function is equal only to itself, so it counts as a primitive. */
  #meet(value: unknown, path: Path, parent: Holder | undefined): void {
    if (!hasProperties(value) || (typeof value === 'function' && !isAsymmetric(value)))
      this.#tell(path, value, parent)
    else if (this.#queue.length < MOST_OBJECTS)
      this.#queue.push({ object: value, path, parent, lenient: parent?.lenient ?? false })
  }

  #meetProperties(holder: Holder, reach: Reach = 'enumerable'): void {
    for (const key of Object.keys(holder.object)) {
      if (!this.#wanted) return
      const value = isNamedInArray(holder.object, key) ? undefined : holder.object[key]
      if (value !== undefined) this.#meet(value, holder.path.property(key, reach), holder)
    }
  }

  #open(holder: Holder): void {
    const { object } = holder
    if (isAsymmetric(object)) {
      const sample = containedIn(object)
      if (sample) this.#meetProperties({ ...holder, object: sample, lenient: true }, 'inherited')
    } else if (this.#relation.ignoresOrder && isArray(object)) {
      if (this.#summarises) this.#tellAspect(holder, orderFreeHash)
    } else if (isArray(object) || isComparedByKeys(object)) {
      this.#tellAspect(holder, this.#summarises ? shape : shapeDespiteTesters)
      this.#meetProperties(holder)
    } else if (isDate(object)) this.#tellAspect(holder, time)
    else if (tagOf(object) === 'RegExp') this.#tellAspect(holder, source)
    else if (isTypedArray(object)) {
      if (this.#summarises) this.#tellAspect(holder, elements)
      else this.#meetProperties(holder)
    } else if (tagOf(object) === 'Error') this.#tellAspect(holder, message)
    else if (isSet(object) || isMap(object)) this.#openCollection(holder)
    else if (this.#guess) {
      this.#tellAspect(holder, text)
      this.#meetProperties(holder)
    }
  }

  #openCollection(holder: Holder): void {
    const { object, path, lenient } = holder
    if (lenient && !this.#guess) return
    this.#tellAspect(holder, size)
    if (!this.#summarises) return
    const keys = primitiveKeys(object)
    this.#tell(path.aspect(primitiveKeys), keys, holder)
    if (keys === UNKNOWN) {
      if (this.#guess) this.#meet(inOrder(object), path.aspect(inOrder), holder)
    } else if (isMap(object)) {
      for (const [key, value] of object) if (this.#wanted) this.#meet(value, path.entry(key), holder)
    }
  }
}
