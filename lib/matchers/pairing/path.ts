import { boxed, isAsymmetric, isMap } from '../input/recognise.js'

/** What reading gives when the value could equal anything, as an asymmetric matcher can. */
export const UNKNOWN = Symbol('unknown')

export type Reader = (value: unknown) => unknown

/** A way from a member to something inside it. Asking twice for the same step gives the same path. */
export class Path {
  readonly read: Reader
  #properties?: Map<unknown, Path>
  #entries?: Map<unknown, Path>
  #aspects?: Map<unknown, Path>

  constructor(read: Reader = (member) => (isAsymmetric(member) ? UNKNOWN : member)) {
    this.read = read
  }

  property(key: PropertyKey): Path {
    const known = (this.#properties ??= new Map<unknown, Path>())
    return known.get(key) ?? this.#extend(known, key, (value) => boxed(value)[key])
  }

  entry(key: unknown): Path {
    const known = (this.#entries ??= new Map<unknown, Path>())
    return known.get(key) ?? this.#extend(known, key, (value) => (isMap(value) ? value.get(key) : undefined))
  }

  aspect(reader: Reader): Path {
    const known = (this.#aspects ??= new Map<unknown, Path>())
    return known.get(reader) ?? this.#extend(known, reader, reader)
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
