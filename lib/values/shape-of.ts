import { ask, classOf } from './classes.js'
import { areEntries, readIterable, type Entry } from './iterables.js'
import { isBuiltInValue, isScalar, kindOf, ownText } from './kind.js'
import { patternShape, platformShape } from './platform.js'
import { boxed, hasProperties, isArray, isMock, isSet, isTypedArray, keysOf, tagOf } from './recognise.js'
import {
  ABSENT,
  container,
  Drawn,
  listOf,
  quoted,
  recordOf,
  words,
  type Members,
  type Shape,
} from './shape.js'

/** Longer content is not decoded, since nearly all of it would be cut. */
const MOST_DECODED = 1_000_000
/** A longer key would be cut in a path. */
export const LONG_KEY = 60

/** It can throw, as can reading the members: anything may be a revoked proxy. */
export function shapeOf(value: unknown): Shape {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'object' && value !== null) return Drawn.shapeOf(value) ?? objectShape(value)
  if (typeof value === 'function') return { ...functionShape(value), isOpaque: true }
  if (value === ABSENT) return words('<empty>')
  if (typeof value === 'symbol') return { ...words(value.toString()), isOpaque: true }
  if (typeof value === 'bigint') return words(`${value}n`)
  return words(Object.is(value, -0) ? '-0' : String(value))
}

function functionShape(value: { name: string; getMockName?(): string; mock?: { calls: unknown[] } }): Shape {
  if (!isMock(value)) return words(String(value.name || 'anonymous'), '[Function ', ']')
  const calls = value.mock?.calls.length ?? 0
  return words(value.getMockName?.() ?? value.name, '[Mock ', `, ${calls} ${calls === 1 ? 'call' : 'calls'}]`)
}

function objectShape(object: object): Shape {
  const kind = kindOf(object)
  if (kind === 'data' && !isArray(object)) return container('', fieldsOf(object))
  const tag = tagOf(object)
  const name = classOf(object) || tag
  const label = name === 'Object' || name === 'Array' ? '' : name
  if (isArray(object)) return container(label, listOf(object))
  if (kind === 'pattern') return patternShape(object, tag)
  if (kind === 'collection') return collectionShape(object, tag, name)
  if (tag === 'Error' || tag === 'DOMException') return errorShape(object)
  const known = platformShape(object, tag, name)
  if (known) return known
  if (kind === 'value') return valueShape(object, name)
  const [json, fields] = [ask(object, 'toJSON'), fieldsOf(object)]
  if (!hasProperties(json) || json === object)
    return { ...container(label, fields), isOpaque: fields.size === 0 }
  // An object whose JSON is a list needs its class name, or it would look like an array.
  return { ...(isArray(json) ? container(name, listOf(json)) : container(label, fieldsOf(json))), fields }
}

/** An observable's fields are accessors, so those are run, as the runners' printers run them. */
export function fieldsOf(object: object, keys: PropertyKey[] = keysOf(object)): Members {
  return recordOf(keys, (key) => {
    try {
      // eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
      if (!isMock(Object.getOwnPropertyDescriptor(object, key)?.get)) return boxed(object)[key]
    } catch {
      // The other fields can still be shown.
    }
    return new Drawn(words('[Getter]'))
  })
}

function errorShape(error: object): Shape {
  const { name, message } = boxed(error)
  const hidden = ['cause', 'errors'].filter((key) => Object.hasOwn(error, key))
  const keys = [...new Set([...keysOf(error), ...hidden])].filter(
    (key) => key !== 'name' && key !== 'message' && key !== 'stack',
  )
  return { ...words(`${String(name)}: ${String(message)}`, '[', ']'), members: fieldsOf(error, keys) }
}

/** The name is always there, even a minified one: a bare 19.99 would pass for a number. */
function valueShape(object: object, name: string): Shape {
  const text = ownText(object) ?? ''
  // A locator's text is already a call, such as getByRole('button').
  const isNamed = name === 'Locator' || (text.startsWith(name) && /\W/.test(text.charAt(name.length)))
  const shape = isNamed ? words(text) : words(text, `${name}(`, ')')
  if (isBuiltInValue(object)) return shape
  const all = fieldsOf(object)
  // Most of a scalar's fields are parts or caches. Only one such as a unit or a currency helps to tell two apart.
  const isTelling = (key: PropertyKey): boolean =>
    /^[a-z$]/.test(String(key)) && !!all.read(key) && !hasProperties(all.read(key))
  return { ...shape, fields: isScalar(object) ? fieldsOf(object, all.keys?.filter(isTelling)) : all }
}

function collectionShape(collection: object, tag: string, name: string): Shape {
  // The casts follow the tag.
  if (name === 'Buffer' || /Buffer$|^DataView$/.test(tag)) return bytesShape(collection as ArrayBuffer, name)
  if (isTypedArray(collection)) return container(name, listOf(collection))
  const members = readIterable(collection as Iterable<unknown>) ?? []
  // Immutable's classes have the names of the built-in ones.
  const label = (name === 'Map' || name === 'Set') && tag !== name ? `${name}-like` : name
  if (areEntries(collection, members)) return container(label, entriesOf(members))
  const isUnordered = isSet(collection) || name === 'Set'
  return container(label, isUnordered ? { ...listOf(members, '{ ', ' }'), style: 'set' } : listOf(members))
}

/** Entries are listed by key, unless some key is repeated or could not be shown in a path. */
function entriesOf(entries: Entry[]): Members {
  const map = new Map(entries)
  const keys = [...map.keys()].filter(
    (key): key is string | number =>
      typeof key === 'number' || (typeof key === 'string' && key.length <= LONG_KEY),
  )
  if (keys.length === entries.length) return { ...recordOf(keys, (key) => map.get(key)), style: 'map' }
  const draw = (entry: Entry): Drawn =>
    new Drawn(container('', { ...listOf(entry, '', ''), separator: ' => ', isUnit: true }))
  return listOf(entries.map(draw), '{ ', ' }')
}

export function bytesOf(source: ArrayBufferView | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source)
}

/** Bytes are printed as the text that they spell, if they do, and otherwise in hexadecimal. */
function bytesShape(source: ArrayBufferView | ArrayBuffer, name: string): Shape {
  const bytes = bytesOf(source)
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a Buffer decodes itself
  const text = name === 'Buffer' && bytes.length <= MOST_DECODED ? String(source) : ''
  // eslint-disable-next-line no-control-regex -- control characters are what tells binary data from text
  if (text && !/[\0-\b\v\f\x0E-\x1A\x1C-\x1F\x7F\uFFFD]/.test(text)) return quoted(text, `${name} `)
  return container(name, { ...listOf(bytes, '<', '>'), style: 'bytes', separator: ' ' })
}
