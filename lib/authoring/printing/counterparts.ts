import { contrast, type Contrast, type Focus } from './contrast.js'
import { shapeOf } from './shape-of.js'

const MOST_ARGUMENTS = 8
const MOST_CANDIDATES = 20

/** For the received value and each argument, the place where it first differs from its counterpart. */
export function focusesOf(received: unknown, args: unknown[]): Map<unknown, Focus> {
  const focuses = new Map<unknown, Focus>()
  let closest = -1
  for (const arg of args.slice(0, MOST_ARGUMENTS)) {
    const found = tryContrast(received, arg)
    if (!found) continue
    focuses.set(arg, found.sides[1])
    if (found.agreement <= closest) continue
    closest = found.agreement
    focuses.set(received, found.sides[0])
  }
  return focuses
}

function tryContrast(received: unknown, arg: unknown): Contrast | undefined {
  try {
    if (Array.isArray(received) === Array.isArray(arg)) return contrast(received, arg)
    return Array.isArray(received) ? withNearestMember(received, arg, 0) : withNearestMember(arg, received, 1)
  } catch {
    return undefined
  }
}

/** A list beside a single value is a list of candidates for it. */
function withNearestMember(list: unknown, single: unknown, listSide: 0 | 1): Contrast | undefined {
  const { members } = shapeOf(list)
  let nearest: Contrast | undefined
  for (let key = 0; members && key < Math.min(members.size, MOST_CANDIDATES); key++) {
    const found = listSide === 0 ? contrast(members.read(key), single) : contrast(single, members.read(key))
    if (!found) return undefined
    if (found.agreement <= (nearest?.agreement ?? 0)) continue
    const focus = found.sides[listSide]
    found.sides[listSide] = { ...focus, path: [{ key, part: 'members' }, ...focus.path] }
    nearest = found
  }
  return nearest
}
