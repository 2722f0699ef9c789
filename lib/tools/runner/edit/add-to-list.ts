import { ts } from '../../compiler/index.js'
import { appendProperties, appendStrings, quote, type Insertion, type Written } from './splice.js'
import { HIDDEN, propertyOf, valueOf } from './syntax.js'

export interface ListEntry {
  keys: readonly string[]
  value: string
  /** Whether the runner has said that the list is empty. If so, a new list cannot override entries from a spread. */
  isEmpty: boolean
  /** Whether the option also takes a single value. */
  takesOne: boolean
}

/**
 * Adds the entry to its list inside `object`, making the list and the objects around it as needed.
 * Gives undefined where the edit could change what the config already says.
 */
export function addToList(object: ts.Expression, entry: ListEntry): Insertion[] | undefined {
  const [key = '', ...deeper] = entry.keys
  if (!ts.isObjectLiteralExpression(object)) return undefined
  const property = propertyOf(object, key)
  if (property === undefined || (property === HIDDEN && deeper.length === 0 && entry.isEmpty)) {
    const value = deeper.reduceRight<Written>((inner, name) => ({ [name]: inner }), [entry.value])
    return appendProperties(object, { [key]: value })
  }
  if (property === HIDDEN) return undefined
  const value = valueOf(property)
  if (deeper.length > 0) return addToList(value, { ...entry, keys: deeper })
  if (ts.isArrayLiteralExpression(value)) return appendStrings(value, [entry.value])

  // Whatever else is there goes into a new list.
  const isOne =
    ts.isStringLiteralLike(value) || ts.isTemplateExpression(value) || PATH_CALL.test(value.getText())
  const opening = isOne || entry.takesOne ? '[' : '[...'
  const closing = `, ${quote(entry.value, object.getSourceFile())}]${!isOne && entry.takesOne ? '.flat()' : ''}`
  if (ts.isShorthandPropertyAssignment(property))
    return [{ at: property.end, text: `: ${opening}${key}${closing}` }]
  return [
    { at: property.initializer.getStart(), text: opening },
    { at: property.end, text: closing },
  ]
}

const PATH_CALL = /^(?:\w+\.)?(?:resolve|join|fileURLToPath)\(/
