import type { Context } from '../input/needs.js'
import {
  boxed,
  isArray,
  isAsymmetric,
  isMap,
  isRecord,
  isTypedArray,
  keysOf,
  tagOf,
} from '../input/recognise.js'
import { section } from './report.js'

type IsSame = (received: unknown, expected: unknown) => boolean

interface Difference {
  path: string
  received: unknown
  expected: unknown
}

/** A section that names each place where two values differ. It explains a verdict, and has no part in one. */
export function differences(context: Context, received: unknown, expected: unknown, isSame: IsSame): string {
  const { print } = context
  const found: Difference[] = []
  const open = new Set<unknown>()

  /** Whether the two differ. A container is itself the difference only when nothing inside it is. */
  const compare = (here: Difference): boolean => {
    if (isSame(here.received, here.expected)) return false
    if (open.has(here.received)) return true
    open.add(here.received)
    const differing = partsOf(here, print).filter(compare)
    open.delete(here.received)
    if (differing.length === 0) found.push(here)
    return true
  }

  compare({ path: '', received, expected })
  const inside = found.filter(({ path }) => path !== '')
  return section(
    'Differences',
    inside,
    (at) => `${at.path.replace(/^\./, '')}: ${print(at.received)} should be ${print(at.expected)}`,
  )
}

function partsOf({ path, received, expected }: Difference, print: Context['print']): Difference[] {
  if (tagOf(received) !== tagOf(expected) || isAsymmetric(received) || isAsymmetric(expected)) return []
  if (isMap(received) && isMap(expected)) {
    return [...new Set([...received.keys(), ...expected.keys()])].map((key) => ({
      path: `${path}.get(${print(key)})`,
      received: received.get(key),
      expected: expected.get(key),
    }))
  }
  const isList = isArray(received) || isTypedArray(received)
  if (!isList && !isRecord(received)) return []
  const [left, right] = [boxed(received), boxed(expected)]
  const stepTo = (key: string | symbol): string => {
    if (typeof key === 'string' && isList && /^\d+$/.test(key)) return `[${key}]`
    return typeof key === 'string' && /^[\w$]{1,60}$/.test(key) ? `.${key}` : `[${print(key)}]`
  }
  return [...new Set([...keysOf(left), ...keysOf(right)])].map((key) => ({
    path: path + stepTo(key),
    received: left[key],
    expected: right[key],
  }))
}
