/** How a value is printed: `before`, `text` and `after` in a row, and then its members. */
export interface Shape {
  before: string
  /** The part that can be of any length, and so may be cut. */
  text: string
  after: string
  isQuoted?: boolean
  members?: Members
  /** What lies behind an object's own account of itself. It is printed only to tell two values apart. */
  fields?: Members
  /** Nothing of its content is printed, so two that differ can look alike. */
  isOpaque?: boolean
  /** An asymmetric matcher. */
  isPattern?: true
}

export interface Members {
  open: string
  close: string
  size: number
  /** A list has none: its keys are its indexes. */
  keys?: PropertyKey[]
  read(key: PropertyKey): unknown
  separator?: string
  /** The members are printed all or none, and add no depth. */
  isUnit?: boolean
}

/** A member that is no value of the user's, such as a hole or a Map's entry. */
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

export function container(kind: string, members: Members): Shape {
  return { before: kind === 'Object' || kind === 'Array' ? '' : kind, text: '', after: '', members }
}

export function listOf(size: number, read: (index: number) => unknown, open = '[', close = ']'): Members {
  return { open, close, size, read: (key) => read(Number(key)) }
}

export function recordOf(keys: PropertyKey[], read: Members['read']): Members {
  return { open: '{ ', close: ' }', size: keys.length, keys, read }
}

export function entriesOf(collection: Iterable<unknown[]>): Members {
  const entries = [...collection]
  const entryAt = (index: number): Drawn => {
    const pair = listOf(2, (side) => entries[index]?.[side], '', '')
    return new Drawn(container('', { ...pair, separator: ' => ', isUnit: true }))
  }
  return listOf(entries.length, entryAt, '{ ', ' }')
}
