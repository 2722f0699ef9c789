// Where a comparison must not go by an object's fields, or must not be lenient with them.
import { ask } from '../../../values/classes.js'
import { holdsUserData, isCollection, isScalar, kindOf, ownText } from '../../../values/kind.js'
import { boxed, hasProperties, isArray, isNode, isRecord, tagOf } from '../../../values/recognise.js'
import { hidesState, makesPairs } from '../../../values/shown.js'

/** What a value object, or the JSON of one that has no text, says that it is. */
function accountOf(object: object): string | undefined {
  if (kindOf(object) === 'value') return ownText(object)
  const json = ask(object, 'toJSON')
  if (!isRecord(json) || holdsUserData(object, '')) return undefined
  return Object.values(json)
    .filter((value) => !hasProperties(value))
    .map(String)
    .join()
}

/** A host compares fields. It would call two amounts equal that keep their digits in private, whatever they say. */
export function differUnseen(a: object, b: object): boolean {
  // Hosts have rules of their own for these.
  if (/^(Date|Error|DOMException)$/.test(tagOf(a)) || isNode(a) || a instanceof Error) return false
  if (Reflect.getPrototypeOf(a) !== Reflect.getPrototypeOf(b) || !hidesState(a)) return false
  const [left, right] = [accountOf(a), accountOf(b)]
  // A copy that toEqualIgnoring has made has no private fields, and so no account.
  return left !== undefined && right !== undefined && left !== right && ask(a, 'equals', b) !== true
}

/**
 * Whether leniency could make two different values equal: 19.99 has the digits of 91.99. Two that say the same of
 * themselves are entered, since their fields are then more than what they say. So are two with measurements to compare,
 * such as vectors, whose text differs as soon as a number does.
 */
export function mustBeTakenWhole(a: object, b: object, isAboutNumbers: boolean): boolean {
  const [left, right] = [accountOf(a), accountOf(b)]
  if (left === right) return false
  if (isScalar(a) || isScalar(b)) return true
  return left !== undefined && right !== undefined && (!isAboutNumbers || [a, b].every(holdsDigits))
}

function holdsDigits(object: object): boolean {
  return Object.values(object).some(
    (field) => isArray(field) && field.length > 0 && field.every(Number.isInteger),
  )
}

/**
 * Whether ignoring the order of arrays could swap a key with its value in two iterables. A host compares their own
 * fields as `[name, value]` arrays, and a map yields such arrays.
 */
export function couldBeSwapped(a: Iterable<unknown>, b: Iterable<unknown>): boolean {
  if (isCollection(a)) return false
  if (makesPairs(a)) return true
  return Object.entries(a).some(
    ([name, value]) => typeof value === 'string' && value in b && boxed(b)[name] !== value,
  )
}
