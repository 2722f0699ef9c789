// What of an object counts as its state, beside the text and the members that it prints.
import { ask, declares } from '../../../values/classes.js'
import { readIterable } from '../../../values/iterables.js'
import { isScalar, type Kind } from '../../../values/kind.js'
import {
  boxed,
  hasProperties,
  isArray,
  isIterable,
  isLiteral,
  isNode,
  tagOf,
} from '../../../values/recognise.js'
import { fieldsOf } from '../../../values/shape-of.js'
import { Drawn, words } from '../../../values/shape.js'
import { hidesState, peek, unlistedNamesOf } from '../../../values/shown.js'

/** Among these is `$__`, where mongoose keeps the results of a document's getters. */
const CACHE = /^\$_|^_+(memo|hash|.*cache)/i
/** How far into what a getter gives its first instance is looked for. */
const MOST_STEPS = 3

type Field = readonly [PropertyKey, unknown]

/** The object's own fields, but not its caches or the way to a whole document. */
export function stateOf(object: object, kind: Kind): Field[] {
  if (isNode(object) || ArrayBuffer.isView(object) || tagOf(object) === 'Promise') return []
  // An object that shows nothing else may well be a cache itself.
  const showsMore = (): boolean =>
    kind === 'value' || declares(object, 'toJSON') || unlistedNamesOf(object).length > 0
  const { keys = [], read } = fieldsOf(object)
  // MobX ends the names of a collection's machinery with an underscore, and Immutable starts them with one.
  const holdsMembers = (name: string, key: PropertyKey): boolean =>
    /^(__|\$|\d|Symbol\()|_$/.test(name) || (name.startsWith('_') && hasProperties(read(key)))
  // A scalar that turns into a number has its parts in such fields. One that is only a text has them in that.
  const isText = kind === 'value' && !declares(object, 'valueOf') && isScalar(object)
  const isState = (key: PropertyKey, name = String(key)): boolean => {
    if (kind === 'collection') return !holdsMembers(name, key)
    return !(isText ? name.startsWith('_') : CACHE.test(name) && showsMore())
  }
  return keys.filter((key) => isState(key)).map((key) => [key, read(key)])
}

/** What the object shows through getters or iteration. Each result that a getter makes anew is added to `made`. */
export function shownBy(object: object, kind: Kind, made = new Set<unknown>()): Field[] {
  if (isNode(object)) {
    // What is typed into a field is not in the markup.
    const controls = ask(object, 'querySelectorAll', 'input,textarea,select')
    const nodes = [object, ...(isIterable(controls) ? controls : [])].map(boxed)
    return ['value', 'checked', 'shadowRoot'].map((name) => [name, nodes.map((node) => node[name])])
  }
  // A mongoose document is known by its JSON, since running its getters would make it unequal to its like.
  if ((kind === 'collection' && tagOf(object) !== 'Object') || Object.hasOwn(object, '$__')) return []
  const shown = unlistedNamesOf(object).map((name): Field => {
    try {
      const value = peek(object, name)
      if (hasProperties(value) && firstInstanceIn(value) !== firstInstanceIn(peek(object, name)))
        made.add(value)
      return [name, value]
    } catch {
      return [name, new Drawn(words('[Getter]'))]
    }
  })
  // An iterable that has fields holds its members there. One that always gives the same iterator would be used up.
  const hidesMembers = kind !== 'collection' && isIterable(object) && (kind === 'data' || hidesState(object))
  if (hidesMembers && object[Symbol.iterator]() !== object[Symbol.iterator]())
    shown.push(['members', readIterable(object)])
  return shown
}

/** A getter often gives a copy of an array or a record, whose members are the same objects each time. */
function firstInstanceIn(value: unknown, steps = MOST_STEPS): unknown {
  const isCopy = steps > 0 && hasProperties(value) && (isArray(value) || isLiteral(value))
  return isCopy ? firstInstanceIn(Object.values(value).find(hasProperties), steps - 1) : value
}
