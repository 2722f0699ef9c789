// Finds the objects that must not be compared by their fields, or must not be compared leniently.
import { ask } from '../../../values/classes.js'
import { holdsUserData, isCollection, isScalar, kindOf, ownText } from '../../../values/kind.js'
import { boxed, hasProperties, isArray, isNode, isRecord, tagOf } from '../../../values/recognise.js'
import { hidesState, makesPairs } from '../../../values/shown.js'

/** The text that stands for a value object's value. For an object without such a text, it is made from its JSON. */
function accountOf(object: object): string | undefined {
  if (kindOf(object) === 'value') return ownText(object)
  const json = ask(object, 'toJSON')
  if (!isRecord(json) || holdsUserData(object, '')) return undefined
  return Object.values(json)
    .filter((value) => !hasProperties(value))
    .map(String)
    .join()
}

/**
 * Whether two objects with private state have different texts. A host compares only fields, and would call them equal.
 */
export function differUnseen(a: object, b: object): boolean {
  // Hosts have rules of their own for these.
  if (/^(Date|Error|DOMException)$/.test(tagOf(a)) || isNode(a) || a instanceof Error) return false
  if (Reflect.getPrototypeOf(a) !== Reflect.getPrototypeOf(b) || !hidesState(a)) return false
  const [left, right] = [accountOf(a), accountOf(b)]
  // A copy that toEqualIgnoring has made has no private fields, and so cannot give its text.
  return left !== undefined && right !== undefined && left !== right && ask(a, 'equals', b) !== true
}

/**
 * Whether leniency could make two different values equal: 19.99 has the same digits as 91.99. Two objects with the same
 * text are still compared field by field. So are measurements such as vectors when only closeness is asked for, since
 * their text differs as soon as one number does.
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
