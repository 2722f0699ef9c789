// Decimals, money, ids and the dates of libraries: objects that say for themselves what they are.
import { declared, ownKeys, ownValue } from './properties.js'
import { recordOf, words, type Shape } from './shape.js'

/** A longer text is a dump of the members, which we print better. */
const MOST_TEXT = 200

export function isMock(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, '_isMockFunction') === true
}

export function describesItself(object: object): boolean {
  return !!(declared(object, 'toString') ?? declared(object, 'toJSON'))
}

export function valueObjectShape(object: object, kind: string): Shape | undefined {
  if (!describesItself(object)) return undefined
  const [said, json] = [ask(object, 'toString'), ask(object, 'toJSON')]
  const text = textOf(said, json)
  if (text === undefined) return undefined
  const answers = new Map<PropertyKey, unknown>([
    ['toString()', said],
    ['toJSON()', json],
  ])
  const fields = recordOf([...answers.keys(), ...ownKeys(object)], (key) =>
    answers.has(key) ? answers.get(key) : ownValue(object, key),
  )
  // A minified name says nothing, and a locator's text is already a call, such as getByRole('button').
  const isBare = kind === 'Object' || kind.length < 3 || kind === 'Locator' || text.startsWith(kind)
  return { ...(isBare ? words(text) : words(text, `${kind}(`, ')')), fields }
}

/** The object that `toJSON` gives, where it gives one. */
export function dataOf(object: object): object | undefined {
  const json = ask(object, 'toJSON')
  return typeof json === 'object' && json !== null ? json : undefined
}

function textOf(said: unknown, json: unknown): string | undefined {
  const isTelling = typeof said === 'string' && said !== '' && !said.startsWith('[object ')
  if (typeof json === 'string' && json !== '') return isTelling && said.includes(json) ? said : json
  if (isTelling && (json === undefined || (said.length <= MOST_TEXT && !said.includes('\n')))) return said
  return typeof json === 'number' || typeof json === 'boolean' ? String(json) : undefined
}

function ask(object: object, name: string): unknown {
  const method = declared(object, name)
  // A mock would count the call.
  if (typeof method !== 'function' || isMock(method)) return undefined
  try {
    return Reflect.apply(method, object, [])
  } catch {
    return undefined
  }
}
