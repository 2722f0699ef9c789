// What can be told of an object's content from outside it.
import { readIterable } from './iterables.js'
import {
  boxed,
  hasProperties,
  isIterable,
  isIterator,
  isLiteral,
  isThenable,
  keysOf,
  tagOf,
  type Properties,
} from './recognise.js'

/** Objects that are one value each, as a number is. */
const WHOLE_VALUES = [
  'Date',
  'RegExp',
  'Error',
  'DOMException',
  'URL',
  'Number',
  'Boolean',
  'BigInt',
  'Symbol',
]
/** A class that has one of these holds something other than its fields. */
const MEASURES = ['size', 'length', 'count', 'elements', 'isEmpty']

const ELEMENT_NODE = 1
const COMMENT_NODE = 8

interface DomNode {
  nodeType: number
  localName?: string
  childNodes: ArrayLike<DomNode>
  data?: string
  type?: string
  value?: string
  content?: DomNode
  shadowRoot?: DomNode | null
}

/** Whether the value holds nothing, or undefined if its content is out of sight. */
export function emptinessOf(value: unknown): boolean | undefined {
  if (!hasProperties(value)) return value === ''
  // Before iterables, which a form and a select also are.
  if (isNode(value)) return emptinessOfNode(value)
  // What an iterator gave is kept, for the next time that a matcher meets it.
  if (isIterator(value)) return readIterable(value)?.length === 0
  if (isIterable(value)) return value[Symbol.iterator]().next().done === true
  const tag = tagOf(value)
  if (tag === 'Object' || tag === 'Module') return emptinessOfRecord(value)
  if (tag === 'Blob' || tag === 'File') return value.size === 0
  if (tag === 'DataView' || tag.endsWith('ArrayBuffer')) return value.byteLength === 0
  return isWholeValue(value) ? false : undefined
}

export function isWholeValue(value: unknown): boolean {
  const tag = tagOf(value)
  return WHOLE_VALUES.includes(tag) || tag.startsWith('Temporal.')
}

export function isNode(value: object): value is DomNode {
  return 'nodeType' in value && 'ownerDocument' in value && 'childNodes' in value
}

/** The names of the methods and accessors that the object's classes give it. */
export function behaviourOf(object: object): PropertyKey[] {
  const prototype = Reflect.getPrototypeOf(object)
  if (!prototype || !Reflect.getPrototypeOf(prototype)) return []
  return [...Reflect.ownKeys(prototype).filter((key) => key !== 'constructor'), ...behaviourOf(prototype)]
}

export function publicKeysOf(object: object): string[] {
  return Object.keys(object).filter((key) => !key.startsWith('_'))
}

function emptinessOfNode(node: DomNode): boolean | undefined {
  if (node.nodeType !== ELEMENT_NODE && node.data !== undefined) return node.data === ''
  if (node.localName === 'input' || node.localName === 'textarea')
    return node.type === 'checkbox' || node.type === 'radio' ? undefined : node.value === ''
  if (node.localName === 'iframe' || node.localName === 'canvas') return undefined
  const holders = [node.localName === 'template' ? node.content : node, node.shadowRoot]
  return holders.every((holder) =>
    Array.from(holder?.childNodes ?? []).every(
      (child) => child.nodeType === COMMENT_NODE || child.data === '',
    ),
  )
}

/** An instance with methods may keep its content anywhere. Only data in a public field shows that it has some. */
function emptinessOfRecord(object: Properties): boolean | undefined {
  if (isThenable(object)) return undefined
  const behaviour = behaviourOf(object)
  if (behaviour.length === 0 && !hasPrivateFields(object)) return keysOf(object).length === 0
  if (Symbol.asyncIterator in object || MEASURES.some((name) => name in object)) return undefined
  const fields = publicKeysOf(object).map((key) => object[key])
  // As in a queue that has a capacity and no items.
  if (fields.some(isEmptyCollection) && !fields.some(isText)) return undefined
  return fields.some(isData) ? false : undefined
}

/** Only the source of a class shows these. */
function hasPrivateFields(object: Properties): boolean {
  const type = isLiteral(object) ? undefined : object.constructor
  return typeof type === 'function' && /[\s;{]#[\w$]+\s*[=;}\n]/.test(Function.prototype.toString.call(type))
}

function isText(field: unknown): boolean {
  return typeof field === 'string' && field !== ''
}

function isEmptyCollection(field: unknown): boolean {
  return isIterable(field) && (boxed(field).length ?? boxed(field).size) === 0
}

function isData(field: unknown): boolean {
  if (!hasProperties(field)) return Boolean(field)
  if (isIterable(field) || isWholeValue(field)) return !isEmptyCollection(field)
  return typeof field === 'object' && behaviourOf(field).length === 0 && keysOf(field).length > 0
}
