import {
  hasProperties,
  isArray,
  isAsymmetric,
  isDate,
  isMap,
  isRecord,
  isSet,
  isTypedArray,
  tagOf,
  type Properties,
} from '../input/recognise.js'
import { elements, message, primitiveKeys, shape, size, source, time } from './aspects.js'
import { UNKNOWN, type Path, type Reader } from './path.js'

/** Bounds the work on a pattern that reaches a large graph of objects. */
const MOST_OBJECTS = 1000
/** Up to this many, it is cheaper to go round a cycle again than to remember what has been seen. */
const FEW_OBJECTS = 16

/** Told that a match has `value` at `path`. Returns whether it wants more facts. */
export type Listener = (path: Path, value: unknown) => boolean

export interface Outline {
  value: unknown
  /** The value lists only some of a match's properties. */
  partial: boolean
}

interface Place {
  object: Properties
  path: Path
  partial: boolean
  /** Inside `expect.objectContaining`, where some hosts overlook what a Set or a Map holds. */
  lenient: boolean
}

/**
 * Tells `listener` what must be true of any value that equals `outline`, unless a tester steps in. Shallow facts
 * come first, since an id near the top is usually all it takes. To leave a fact out is always safe. With
 * `guess`, it adds facts that are usually true of a match, but not on every host.
 */
export function tellFacts(outline: Outline, root: Path, guess: boolean, listener: Listener): void {
  new Walk(guess, listener).run(outline, root)
}

class Walk {
  readonly #guess: boolean
  readonly #listener: Listener
  readonly #queue: Place[] = []
  #wanted = true

  constructor(guess: boolean, listener: Listener) {
    this.#guess = guess
    this.#listener = listener
  }

  run({ value, partial }: Outline, root: Path): void {
    this.#meet(value, root, false, partial)
    let seen: Set<object> | undefined
    for (const place of this.#queue) {
      if (seen?.has(place.object)) continue
      this.#open(place)
      if (!this.#wanted) return
      if (this.#queue.length > FEW_OBJECTS) seen = (seen ?? new Set()).add(place.object)
    }
  }

  #tell(path: Path, value: unknown): void {
    if (this.#wanted && value !== UNKNOWN) this.#wanted = this.#listener(path, value)
  }

  #tellAspect({ object, path }: Place, aspect: Reader): void {
    this.#tell(path.aspect(aspect), aspect(object))
  }

  /** A function is equal only to itself, so it counts as a primitive. */
  #meet(value: unknown, path: Path, lenient: boolean, partial = false): void {
    if (!hasProperties(value) || (typeof value === 'function' && !isAsymmetric(value)))
      this.#tell(path, value)
    else if (this.#queue.length < MOST_OBJECTS) this.#queue.push({ object: value, path, partial, lenient })
  }

  #meetProperties({ object, path, lenient }: Place): void {
    for (const key of Object.keys(object)) {
      if (!this.#wanted) return
      const value = object[key]
      if (value !== undefined) this.#meet(value, path.property(key), lenient)
    }
  }

  #open(place: Place): void {
    const { object } = place
    if (place.partial) this.#meetProperties(place)
    else if (isAsymmetric(object)) this.#openMatcher(place)
    else if (isArray(object) || isComparedByKeys(object)) {
      this.#tellAspect(place, shape)
      this.#meetProperties(place)
    } else if (isDate(object)) this.#tellAspect(place, time)
    else if (tagOf(object) === 'RegExp') this.#tellAspect(place, source)
    else if (isTypedArray(object)) this.#tellAspect(place, elements)
    else if (tagOf(object) === 'Error') this.#tellAspect(place, message)
    else if (isSet(object) || isMap(object)) this.#openCollection(place)
    else if (this.#guess) {
      this.#meet(text(object), place.path.aspect(text), true)
      this.#meetProperties(place)
    }
  }

  #openMatcher({ object, path }: Place): void {
    const isContaining =
      object.$$typeof === Symbol.for('jest.asymmetricMatcher') &&
      object.inverse === false &&
      text(object) === 'ObjectContaining'
    if (isContaining && isRecord(object.sample)) {
      this.#meetProperties({ object: object.sample, path, partial: true, lenient: true })
    }
  }

  #openCollection(place: Place): void {
    const { object, path, lenient } = place
    if (lenient && !this.#guess) return
    this.#tellAspect(place, size)
    const keys = primitiveKeys(object)
    this.#tell(path.aspect(primitiveKeys), keys)
    if (keys === UNKNOWN) {
      if (this.#guess) this.#meet(inOrder(object), path.aspect(inOrder), lenient)
    } else if (isMap(object)) {
      for (const [key, value] of object) if (this.#wanted) this.#meet(value, path.entry(key), lenient)
    }
  }
}

/** Hosts have rules of their own for DOM nodes and for whatever inherits from Error. */
function isComparedByKeys(object: unknown): boolean {
  return isRecord(object) && !('isEqualNode' in object) && !(object instanceof Error)
}

/** Tells apart URLs, boxed primitives and Temporal values. */
function text(value: unknown): unknown {
  try {
    return String(value)
  } catch {
    return UNKNOWN
  }
}

function inOrder(value: unknown): unknown {
  return isSet(value) || isMap(value) ? [...value] : undefined
}
