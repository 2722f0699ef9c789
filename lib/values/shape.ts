/** What a value shows: `before`, `text` and `after` in a row, and then its members. It is printed and compared by this. */
export interface Shape {
  before: string
  /** The part that can be of any length, and so may be cut. */
  text: string
  after: string
  isQuoted?: boolean
  members?: Members
  /** What lies behind an object's own account of itself. It is shown only to tell two values apart. */
  fields?: Members
  /** Nothing of its content is printed, so two that differ can look alike. */
  isOpaque?: boolean
}

export interface Members {
  open: string
  close: string
  size: number
  /** A list has none: its keys are its indexes. */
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

/** A value that is none of the user's, such as a Map's entry or a snapshot, and that is given its shape. */
export class Drawn {
  readonly #shape: Shape

  constructor(shape: Shape) {
    this.#shape = shape
  }

  /** A private name, unlike instanceof, asks nothing of a proxy. */
  static shapeOf(value: object): Shape | undefined {
    return #shape in value ? value.#shape : undefined
  }
}

export function words(text: string, before = '', after = ''): Shape {
  return { before, text, after }
}

export function quoted(text: string, before = '', after = ''): Shape {
  return { before, text, after, isQuoted: true }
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
