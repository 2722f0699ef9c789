import ts from 'typescript'
import { appendProperties, appendStrings, quote, type Insertion, type Written } from './splice.js'
import { isKnown, valueAt } from './values.js'

/**
 * Adds `values` to the list at `keys` inside `object`, making the list and the objects around it as needed.
 * Gives undefined where the edit could change what the config already says.
 */
export function addToList(
  object: ts.Expression,
  [key, ...deeper]: readonly string[],
  values: readonly string[],
): Insertion[] | undefined {
  if (key === undefined) return addToValue(object, values)
  if (!ts.isObjectLiteralExpression(object)) return undefined
  const current = valueAt(object, key)
  if (current === undefined) {
    const value = deeper.reduceRight<Written>((inner, name) => ({ [name]: inner }), values)
    return appendProperties(object, { [key]: value })
  }
  return isKnown(current) ? addToList(current, deeper, values) : undefined
}

function addToValue(value: ts.Expression, values: readonly string[]): Insertion[] | undefined {
  if (ts.isArrayLiteralExpression(value)) return appendStrings(value, values)
  // A lone string becomes a list, unless it is a constant that other code may use as a string.
  if (!ts.isStringLiteralLike(value) || !ts.isPropertyAssignment(value.parent)) return undefined
  const added = values.map((item) => `, ${quote(item, value.getSourceFile())}`).join('')
  return [
    { at: value.getStart(), text: '[' },
    { at: value.end, text: `${added}]` },
  ]
}
