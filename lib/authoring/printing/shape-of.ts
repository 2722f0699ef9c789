import { bytesShape } from './bytes.js'
import { platformShape } from './platform.js'
import { classOf, ownProperties, ownValue, tagOf } from './properties.js'
import { container, Drawn, listOf, quoted, words, type Shape } from './shape.js'
import { dataOf, isMock, valueObjectShape } from './value-objects.js'

/** It can throw, as can reading the members: anything may be a revoked proxy. */
export function shapeOf(value: unknown): Shape {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'object' && value !== null) return Drawn.shapeOf(value) ?? objectShape(value)
  if (typeof value === 'function') return { ...functionShape(value), isOpaque: true }
  if (typeof value === 'symbol') return { ...words(value.toString()), isOpaque: true }
  if (typeof value === 'bigint') return words(`${value}n`)
  return words(Object.is(value, -0) ? '-0' : String(value))
}

function functionShape(value: { name: string; getMockName?(): string; mock?: { calls: unknown[] } }): Shape {
  if (!isMock(value)) return words(String(value.name || 'anonymous'), '[Function ', ']')
  const calls = value.mock?.calls.length ?? 0
  return words(value.getMockName?.() ?? value.name, '[Mock ', `, ${calls} ${calls === 1 ? 'call' : 'calls'}]`)
}

function objectShape(value: object): Shape {
  const tag = tagOf(value)
  const name = classOf(value)
  const kind = name || tag
  if (Array.isArray(value)) return container(kind, elementsOf(value))
  if (ArrayBuffer.isView(value) && kind === 'Buffer') return bytesShape(value, kind)
  if (tag === 'Arguments' || (ArrayBuffer.isView(value) && tag !== 'DataView')) {
    // Both have a length and indexes, which their types do not say.
    return container(kind, elementsOf(value as ArrayLike<unknown>))
  }
  if ('asymmetricMatch' in value && '$$typeof' in value) return { ...asymmetricShape(value), isPattern: true }
  if (/^Expect[A-Z]/.test(tag)) return { ...nativeMatcherShape(value, tag), isPattern: true }
  const known =
    (kind === 'Object' ? undefined : platformShape(value, tag, kind)) ?? valueObjectShape(value, kind)
  return known ?? recordShape(value, kind)
}

function elementsOf(list: ArrayLike<unknown>): NonNullable<Shape['members']> {
  return listOf(list.length, (index) => ownValue(list, index))
}

function recordShape(value: object, kind: string): Shape {
  const data = dataOf(value)
  if (data && data !== value) {
    const members = Array.isArray(data) ? elementsOf(data) : ownProperties(data)
    return { ...container(kind, members), fields: ownProperties(value) }
  }
  const members = ownProperties(value)
  const shape = container(kind, members)
  return members.size === 0 && kind !== 'Object' ? { ...shape, isOpaque: true } : shape
}

function asymmetricShape(matcher: { toString(): string; sample?: unknown }): Shape {
  const { sample } = matcher
  const name = matcher.toString()
  if (sample === undefined) return words(name)
  if (typeof sample === 'function') return words(sample.name, `${name}<`, '>')
  // The built-in ones are named as classes. The sample of any other is its list of arguments.
  const shown: unknown[] = Array.isArray(sample) && /^[a-z]/.test(name) ? sample : [sample]
  return container('', {
    ...listOf(shown.length, (index) => shown[index], `${name}<`, '>'),
    isUnit: shown.length < 3,
  })
}

/** Bun's asymmetric matchers are native objects, which only its own printer can see into. */
function nativeMatcherShape(matcher: object, tag: string): Shape {
  // Bun's types are not installed.
  const { Bun } = globalThis as { Bun?: { inspect(value: unknown): string } }
  return words(Bun?.inspect(matcher).replace(/,?\n\s*(?=[}\]])|\n\s*/g, ' ') ?? tag)
}
