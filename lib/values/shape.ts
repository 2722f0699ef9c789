/** What a value shows: `before`, `text` and `after` in a row, and then its members. Printing and diffs both use it. */
export interface Shape {
  before: string
  /** The part that can be of any length, and so may be cut. */
  text: string
  after: string
  isQuoted?: boolean
  members?: Members
  /** The fields of an object that prints as its own text or JSON. They are shown only to tell two values apart. */
  fields?: Members
  /** Nothing of its content is printed, so two that differ can look alike. */
  isOpaque?: boolean
}

export interface Members {
  open: string
  close: string
  size: number
  /** Undefined for a list, whose keys are its indexes. */
  keys?: PropertyKey[]
  read: (key: PropertyKey) => unknown
  /** A map has keys, as a record does. A set is a list whose order means nothing. Bytes are printed in hexadecimal. */
  style?: 'map' | 'set' | 'bytes'
  /** What stands between two members, if not a comma. */
  separator?: string
  /** The members are printed all or none, and add no depth. */
  isUnit?: boolean
}

/** Stands for a hole in an array, and for the side of a difference that has nothing there. */
export const ABSENT = Symbol('absent')

/** A value of our own making, such as a Map's entry or a snapshot, which carries its shape with it. */
export class Drawn {
  readonly #shape: Shape

  constructor(shape: Shape) {
    this.#shape = shape
  }

  /** Checking a private name, unlike instanceof, triggers no trap of a proxy. */
  static shapeOf(value: object): Shape | undefined {
    return #shape in value ? value.#shape : undefined
  }
}

export function words(text: string, before = '', after = ''): Shape {
  return { before, text, after }
}

export function quoted(text: string, before = ''): Shape {
  return { before, text, after: '', isQuoted: true }
}

export function container(name: string, members: Members): Shape {
  return { before: name, text: '', after: '', members }
}

export function listOf(list: ArrayLike<unknown>, open = '[', close = ']'): Members {
  // A list is read by index, or by a name that it has beside those.
  return { open, close, size: list.length, read: (key) => (key in list ? list[key as number] : ABSENT) }
}

export function recordOf(keys: PropertyKey[], read: Members['read']): Members {
  return { open: '{ ', close: ' }', size: keys.length, keys, read }
}
