// Decides whether a value is empty, as far as that can be seen from outside it.
import { ask, chainOf } from '../../../values/classes.js'
import { readIterable } from '../../../values/iterables.js'
import { isBuiltInValue, isScalar } from '../../../values/kind.js'
import {
  boxed,
  hasProperties,
  isIterable,
  isNode,
  isRecord,
  isThenable,
  keysOf,
  tagOf,
  type Properties,
} from '../../../values/recognise.js'
import { hasPrivateFields } from '../../../values/shown.js'

/** The names of fields that are settings and not content. An empty queue has them too. */
const SETTING =
  /^(capacity|max|min|limit|concurrency|ttl|timeout|head|tail|top|index|cursor|options|config)(?![a-z])/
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
  // Nodes are checked before iterables, since a form and a select are iterable too.
  if (isDomNode(value)) return emptinessOfNode(value)
  // What an iterator gave is kept, for the next time that a matcher meets it.
  if (isIterable(value)) return readIterable(value, 1)?.length === 0
  if (isWholeValue(value)) return false
  const tag = tagOf(value)
  if (tag === 'Object' || tag === 'Module') return emptinessOfRecord(value)
  if (tag === 'Blob' || tag === 'File') return value.size === 0
  if (tag === 'DataView' || tag.endsWith('ArrayBuffer')) return value.byteLength === 0
  return undefined
}

/** Whether the object stands for a single value, as a number does. */
export function isWholeValue(object: object): boolean {
  return isBuiltInValue(object) || isScalar(object)
}

function isDomNode(object: object): object is DomNode {
  return isNode(object)
}

/** Whether its classes give the object methods or accessors. */
export function hasBehaviour(object: object): boolean {
  return chainOf(object).some(
    (link) => link !== object && Reflect.ownKeys(link).some((key) => key !== 'constructor'),
  )
}

export function publicKeysOf(object: object): string[] {
  return Object.keys(object).filter((key) => !/^\$?_/.test(key))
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
  if (!hasBehaviour(object) && !hasPrivateFields(object)) return keysOf(object).length === 0
  const json = ask(object, 'toJSON')
  const shown = isRecord(json) && publicKeysOf(object).length === 0 ? json : object
  const measures = MEASURES.filter((name) => name in object).map((name) => object[name])
  if (
    Symbol.asyncIterator in object ||
    !measures.every((measure) => typeof measure === 'number' && measure > 0)
  )
    return undefined
  const hasData = publicKeysOf(shown).some((key) => !SETTING.test(key) && isData(shown[key]))
  return hasData || measures.length > 0 ? false : undefined
}

function isData(field: unknown): boolean {
  if (!hasProperties(field)) return Boolean(field)
  if (isIterable(field) || isWholeValue(field)) return (boxed(field).length ?? boxed(field).size) !== 0
  return typeof field === 'object' && !hasBehaviour(field) && keysOf(field).length > 0
}
