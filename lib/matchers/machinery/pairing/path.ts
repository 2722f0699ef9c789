import { boxed, isAsymmetric, isMap } from '../../../values/recognise.js'

/** What reading gives when the value could equal anything, as an asymmetric matcher can. */
export const UNKNOWN = Symbol('unknown')

export type Reader = (value: unknown) => unknown

/** Which properties a comparison reads: `toEqual` the enumerable, a partial its own, `objectContaining` any. */
export type Reach = 'enumerable' | 'own' | 'inherited'

// Looked up once, since a global is slow to reach in Jest's sandbox.
const { hasOwn, prototype } = Object

export function propertyOf(value: unknown, key: PropertyKey, reach: Reach): unknown {
  return hasProperty(value, key, reach) ? boxed(value)[key] : undefined
}

export function hasProperty(value: unknown, key: PropertyKey, reach: Reach): boolean {
  const object = boxed(value)
  if (reach === 'enumerable') return prototype.propertyIsEnumerable.call(object, key)
  return reach === 'own' ? hasOwn(object, key) : key in object
}

/** A way from a member to something inside it. Asking twice for the same step gives the same path. */
export class Path {
  readonly read: Reader
  readonly #properties: Partial<Record<Reach, Map<unknown, Path>>> = {}
  #entries?: Map<unknown, Path>
  #aspects?: Map<unknown, Path>

  constructor(read: Reader = (member) => (isAsymmetric(member) ? UNKNOWN : member)) {
    this.read = read
  }

  property(key: PropertyKey, reach: Reach): Path {
    const known = (this.#properties[reach] ??= new Map<unknown, Path>())
    return known.get(key) ?? this.#extend(known, key, (value) => propertyOf(value, key, reach))
  }

  entry(key: unknown): Path {
    const known = (this.#entries ??= new Map<unknown, Path>())
    return known.get(key) ?? this.#extend(known, key, (value) => (isMap(value) ? value.get(key) : undefined))
  }

  aspect(reader: Reader): Path {
    const known = (this.#aspects ??= new Map<unknown, Path>())
    return known.get(reader) ?? this.#extend(known, reader, reader)
  }

  /** A getter that throws here is one that the comparison itself might never run. */
  readSafely(member: unknown): unknown {
    try {
      return this.read(member)
    } catch {
      return UNKNOWN
    }
  }

  #extend(known: Map<unknown, Path>, name: unknown, step: Reader): Path {
    const path = new Path((member) => {
      const parent = this.read(member)
      if (parent === UNKNOWN || parent === undefined) return parent
      const value = step(parent)
      return isAsymmetric(value) ? UNKNOWN : value
    })
    known.set(name, path)
    return path
  }
}
