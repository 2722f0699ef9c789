// The objects of the language, the web platform and Playwright, most of which keep their content out of their keys.
// The casts follow the value's tag, which unlike instanceof holds across realms. A value that lies about its tag
// throws, and is printed as unreadable.
import { bytesShape } from './bytes.js'
import { declared, ownKeys, ownProperties, ownValue } from './properties.js'
import { container, entriesOf, listOf, quoted, recordOf, words, type Shape } from './shape.js'

/** What can be read of each without using it up, as reading a body would. */
const FIELDS: Record<string, string | undefined> = {
  Request: 'method url headers',
  Response: 'status statusText url headers',
  Blob: 'size type',
  File: 'name size type',
  AbortSignal: 'aborted reason',
  Event: 'type',
  CustomEvent: 'type detail',
  MessageEvent: 'type data',
  KeyboardEvent: 'type key',
  APIResponse: 'status url',
  Page: 'url',
}

/** happy-dom and polyfills give these no tag, so they are known by their name and a method. */
const UNTAGGED = new Map([
  ['Headers', 'entries'],
  ['FormData', 'entries'],
  ['Blob', 'arrayBuffer'],
  ['File', 'arrayBuffer'],
])

export function platformShape(value: object, ownTag: string, kind: string): Shape | undefined {
  const method = UNTAGGED.get(kind)
  const tag = method && typeof declared(value, method) === 'function' ? kind : ownTag
  switch (tag) {
    case 'Date':
      return words((value as Date).toJSON() ?? 'Invalid Date')
    case 'RegExp':
    case 'URL':
      return words((value as RegExp | URL).toString())
    case 'Error':
    case 'DOMException':
      return errorShape(value as Error)
    case 'Set': {
      const members = [...(value as Set<unknown>)]
      return container(
        kind,
        listOf(members.length, (index) => members[index], '{ ', ' }'),
      )
    }
    case 'Map':
    case 'Headers':
    case 'URLSearchParams':
    case 'FormData':
      return container(kind, entriesOf(value as Iterable<unknown[]>))
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
    case 'DataView':
      return bytesShape(value as ArrayBuffer, kind)
    case 'NodeList':
    case 'HTMLCollection':
    case 'DOMTokenList':
    case 'FileList': {
      const list = value as ArrayLike<unknown>
      return container(
        kind,
        listOf(list.length, (index) => list[index]),
      )
    }
    case 'String':
      return quoted((value as { valueOf(): string }).valueOf(), '[String: ', ']')
    case 'Number':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return words(String((value as { valueOf(): number }).valueOf()), `[${tag}: `, ']')
    default:
      return nodeShape(value, kind) ?? fieldsShape(value, tag, kind)
  }
}

function errorShape(error: Error): Shape {
  const hidden = ['cause', 'errors'].filter((key) => Object.hasOwn(error, key))
  const keys = [...new Set([...ownKeys(error), ...hidden])].filter(
    (key) => key !== 'name' && key !== 'message' && key !== 'stack',
  )
  const shape = words(`${error.name}: ${error.message}`, '[', ']')
  return { ...shape, members: ownProperties(error, keys) }
}

function nodeShape(value: object, kind: string): Shape | undefined {
  if (!('nodeType' in value && 'ownerDocument' in value)) return undefined
  if ('outerHTML' in value) return words(String(value.outerHTML))
  if ('data' in value) return quoted(String(value.data), `${kind} `)
  const children = Array.from(Reflect.get(value, 'childNodes') as ArrayLike<unknown>)
  return container(
    kind,
    listOf(children.length, (index) => children[index]),
  )
}

function fieldsShape(value: object, tag: string, kind: string): Shape | undefined {
  // A promise's properties are only the bookkeeping of async hooks, and to read an iterator is to use it up.
  if (/^(Promise|Weak)|(Iterator|Generator|Stream)$/.test(tag))
    return { ...words('', `${tag} {}`), isOpaque: true }
  // Playwright's objects have no tag, and have methods for fields.
  const name = tag === 'Object' ? ownValue(value, '_apiName') : tag
  if (typeof name !== 'string') return undefined
  const fields = Object.hasOwn(FIELDS, name) ? FIELDS[name] : name.endsWith('Event') && FIELDS.Event
  if (!fields) return undefined
  const read = (key: PropertyKey): unknown => {
    const field: unknown = Reflect.get(value, key)
    return tag === 'Object' && typeof field === 'function' ? Reflect.apply(field, value, []) : field
  }
  const telling = fields.split(' ').filter((key) => (read(key) ?? '') !== '')
  return container(kind, recordOf(telling, read))
}
