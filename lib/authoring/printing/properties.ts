// Reads an object without running its getters.
import { Drawn, recordOf, words, type Members } from './shape.js'

export function tagOf(value: unknown): string {
  const text = Object.prototype.toString.call(value)
  return text === '[object Object]' ? 'Object' : text.slice(8, -1)
}

export function ownKeys(object: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(object).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(object, key),
  )
  return symbols.length === 0 ? Object.keys(object) : [...Object.keys(object), ...symbols]
}

export function ownValue(object: object, key: PropertyKey): unknown {
  const property = Object.getOwnPropertyDescriptor(object, key)
  if (property && 'value' in property) return property.value
  return new Drawn(words(property ? '[Getter]' : '<empty>'))
}

export function ownProperties(object: object, keys = ownKeys(object)): Members {
  return recordOf(keys, (key) => ownValue(object, key))
}

/** What the object or its class holds under `key`. What every object inherits does not count. */
export function declared(object: object, key: string): unknown {
  for (let link: object | null = object; link;) {
    const above = Reflect.getPrototypeOf(link)
    const property = above || link === object ? Object.getOwnPropertyDescriptor(link, key) : undefined
    if (property) return property.value
    link = above
  }
  return undefined
}

/** The name of the object's class, or '' for an object literal. */
export function classOf(object: object): string {
  const prototype = Reflect.getPrototypeOf(object)
  const type: unknown = prototype && ownValue(prototype, 'constructor')
  if (typeof type !== 'function') return prototype ? classOf(prototype) : ''
  // Bundlers rename a class that mentions itself to _Name.
  return type.name === 'Object' ? '' : String(type.name).replace(/^_/, '')
}
