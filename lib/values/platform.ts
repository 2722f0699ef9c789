// The shapes of objects from the language, the web platform and the hosts, most of which keep their content outside
// their keys. The casts rely on the value's tag, which unlike instanceof holds across realms. A value with a false tag
// throws, and is printed as unreadable.
import { ask, declares } from './classes.js'
import { boxed, isNode } from './recognise.js'
import { container, listOf, quoted, recordOf, words, type Shape } from './shape.js'

/** The fields of each class that are safe to read. Reading a body, for example, would use it up. */
const FIELDS = new Map([
  ['Request', 'method url headers'],
  ['Response', 'status statusText url headers'],
  ['Blob', 'size type'],
  ['File', 'name size type'],
  ['AbortSignal', 'aborted reason'],
  ['Event', 'type detail data key'],
  ['APIResponse', 'status url'],
  ['Page', 'url'],
])

export function platformShape(object: object, tag: string, name: string): Shape | undefined {
  if (tag === 'Date') return words((object as Date).toJSON() ?? 'Invalid Date')
  if (tag === 'RegExp' || tag === 'URL') return words((object as RegExp | URL).toString())
  if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag))
    return { ...words(String(ask(object, 'valueOf')), `[${tag}: `, ']'), isQuoted: tag === 'String' }
  // A promise's properties are only the bookkeeping of async hooks, and to read an iterator is to use it up.
  if (/^(Promise|Weak)|(Iterator|Generator|Stream)$/.test(tag))
    return { ...words('', `${tag} {}`), isOpaque: true }
  if (isNode(object)) {
    if ('outerHTML' in object) return words(String(object.outerHTML))
    if ('data' in object) return quoted(String(object.data), `${name} `)
    return container(name, listOf(boxed(object).childNodes as ArrayLike<unknown>))
  }
  // Neither a polyfill's Blob nor Playwright's objects have a tag, so they are known by their name and a method.
  const known =
    tag !== 'Object' ? tag : declares(object, /^(Blob|File)$/.test(name) ? 'arrayBuffer' : 'url') ? name : ''
  const read = (key: PropertyKey): unknown => ask(object, String(key)) ?? boxed(object)[key]
  const fields = FIELDS.get(known.endsWith('Event') ? 'Event' : known)?.split(' ')
  return (
    fields &&
    container(
      name,
      recordOf(
        fields.filter((key) => (read(key) ?? '') !== ''),
        read,
      ),
    )
  )
}

export function patternShape(matcher: { toString(): string; sample?: unknown }, tag: string): Shape {
  // Bun's are native objects, which only its own printer can see into. Its types are not installed.
  const { Bun } = globalThis as { Bun?: { inspect(value: unknown): string } }
  if (Bun && tag !== 'Object') return words(Bun.inspect(matcher).replace(/,?\n\s*(?=[}\]])|\n\s*/g, ' '))
  const { sample } = matcher
  const name = declares(matcher, 'toString') ? matcher.toString() : '[asymmetric matcher]'
  if (sample === undefined) return words(name)
  if (typeof sample === 'function') return words(sample.name, `${name}<`, '>')
  // Built-in asymmetric matchers have capitalised names. The sample of any other is its list of arguments.
  const shown: unknown[] = Array.isArray(sample) && /^[a-z]/.test(name) ? sample : [sample]
  return container('', { ...listOf(shown, `${name}<`, '>'), isUnit: shown.length < 3 })
}
