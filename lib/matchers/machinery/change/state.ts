// Decides which parts of an object count as its state, besides the text and the members that it prints.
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

/** The names of cache fields. They include `$__`, where mongoose keeps the results of a document's getters. */
const CACHE = /^\$_|^_+(memo|hash|.*cache)/i
/** How many levels `firstInstanceIn` searches in a getter's result. */
const MOST_STEPS = 3

type Field = readonly [PropertyKey, unknown]

/** The object's own fields, except caches. A DOM node gives none, since its fields lead to the whole document. */
export function stateOf(object: object, kind: Kind): Field[] {
  if (isNode(object) || ArrayBuffer.isView(object) || tagOf(object) === 'Promise') return []
  // If an object shows nothing but its fields, it may be a cache itself, so cache fields count.
  const showsMore = (): boolean =>
    kind === 'value' || declares(object, 'toJSON') || unlistedNamesOf(object).length > 0
  const { keys = [], read } = fieldsOf(object)
  // MobX ends the names of a collection's machinery with an underscore, and Immutable starts them with one.
  const holdsMembers = (name: string, key: PropertyKey): boolean =>
    /^(__|\$|\d|Symbol\()|_$/.test(name) || (name.startsWith('_') && hasProperties(read(key)))
  // A scalar with `valueOf` keeps its parts in underscored fields. One without it already shows them in its text.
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
  // A mongoose document is read through its JSON. Running its getters would make it unequal to an identical one.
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
  // An iterable with fields is assumed to hold its members there. One that reuses its iterator must not be read.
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
