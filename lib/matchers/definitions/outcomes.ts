import { defineMatchers, type MatcherResult } from '../../index.js'
import {
  boxed,
  isAsymmetric,
  isNative,
  isThenable,
  tagOf,
  type AsymmetricMatcher,
} from '../../values/recognise.js'
import { actionOf, type Action } from '../machinery/input/action.js'
import { needArgument, synchronous, type Context } from '../machinery/input/needs.js'
import { firstParting, GLANCE } from '../machinery/messages/text.js'

/** A class, or a function that stands for one. */
export type ErrorClass =
  (abstract new (...args: never) => unknown) | ((...args: never) => { message: string })

export const outcomes = defineMatchers({
  /**
   * Passes when the function throws an instance of `type` whose whole message is `message`, or matches it if it
   * is a pattern. After `.rejects`, it looks at the reason for the rejection. After `.resolves`, a value that is no
   * function has thrown nothing.
   *
   * @example
   * expect(() => new Array(-1)).toThrowWithMessage(RangeError, /array length/i)
   * await expect(Promise.reject(new TypeError('no id'))).rejects.toThrowWithMessage(TypeError, 'no id')
   */
  toThrowWithMessage(
    action: Action,
    type: ErrorClass,
    message: string | RegExp | AsymmetricMatcher,
  ): MatcherResult {
    needArgument(this, type, typeof type === 'function' && canHaveInstances(type), 'an error class')
    const isMessage = typeof message === 'string' || isRegExp(message) || isAsymmetric(message)
    needArgument(this, message, isMessage, 'a message or a pattern for one')
    const thrown = thrownBy(this, action)
    const text = boxed(thrown?.error).message
    const pass =
      isInstance(thrown?.error, type) &&
      typeof text === 'string' &&
      // Unlike test(), search() neither reads nor leaves a lastIndex.
      (isRegExp(message) ? text.search(message) >= 0 : this.isEqual(text, message))
    return {
      pass,
      message: () =>
        `expected ${pass ? 'no ' : ''}${type.name} with the message ${this.print(message)}, ` +
        `but ${thrown ? `got ${this.print(thrown.error)}` : 'nothing was thrown'}` +
        (pass ? '' : messageDifference(text, message)),
    }
  },

  /**
   * Passes when the promise fulfils. Await it.
   *
   * @example
   * await expect(Promise.resolve(1)).toResolve()
   */
  async toResolve(promise: PromiseLike<unknown>) {
    return settles(this, promise, 'resolve')
  },

  /**
   * Passes when the promise rejects. Await it.
   *
   * @example
   * await expect(Promise.reject(new Error('offline'))).toReject()
   */
  async toReject(promise: PromiseLike<unknown>) {
    return settles(this, promise, 'reject')
  },

  /**
   * Always passes, and counts as an assertion. `message` is shown under `.not`.
   *
   * @example
   * expect(null).pass('this line was reached')
   */
  pass(_value: unknown, message?: string) {
    return { pass: true, message: () => `${message ?? 'expected not to pass'}` }
  },

  /**
   * Always fails, with `message`. Vitest's own `expect.fail()` stays as it is.
   *
   * @example
   * expect(() => expect(null).fail('this line must not be reached')).toThrow('must not be reached')
   */
  fail(_value: unknown, message?: string): MatcherResult & { pass: false } {
    return { pass: false, message: () => `${message ?? 'failed by .fail()'}` }
  },
})

function isRegExp(value: unknown): value is RegExp {
  return tagOf(value) === 'RegExp'
}

/** `instanceof` throws on an arrow function. */
function canHaveInstances(type: ErrorClass): boolean {
  try {
    return typeof ({} instanceof type) === 'boolean'
  } catch {
    return false
  }
}

function messageDifference(text: unknown, wanted: unknown): string {
  if (typeof text !== 'string' || typeof wanted !== 'string' || text === wanted) return ''
  return Math.max(text.length, wanted.length) > GLANCE ? firstParting(text, wanted) : ''
}

function thrownBy(context: Context, action: Action): { error: unknown } | undefined {
  if (context.promise === 'rejects') return { error: action }
  if (context.promise === 'resolves' && typeof action !== 'function') return undefined
  const act = actionOf(context, action)
  let returned: unknown
  try {
    returned = act()
  } catch (error) {
    return { error }
  }
  synchronous(context, action, returned)
  return undefined
}

/** Each realm has a TypeError of its own, and in Jest's sandbox Node's modules throw the outer one. */
function isInstance(value: unknown, type: ErrorClass): boolean {
  if (value instanceof type) return true
  if (!isNative(type)) return false
  for (let link: unknown = boxed(value); link !== null; link = Object.getPrototypeOf(link)) {
    const { constructor } = boxed(link)
    if (isNative(constructor) && constructor.name === type.name) return true
  }
  return false
}

async function settles(
  context: Context,
  promise: PromiseLike<unknown>,
  wanted: 'resolve' | 'reject',
): Promise<MatcherResult> {
  if (!isThenable(promise)) context.refuse('a promise')
  const [how, value] = await Promise.resolve(promise).then(
    (result) => ['resolve', result] as const,
    (reason: unknown) => ['reject', reason] as const,
  )
  const pass = how === wanted
  const outcome = (): string =>
    `${how === 'resolve' ? 'resolved to' : 'rejected with'} ${context.print(value)}`
  return {
    pass,
    message: () => `expected the promise ${pass ? 'not ' : ''}to ${wanted}, but it ${outcome()}`,
  }
}
