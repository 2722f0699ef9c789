import { usageError } from './errors.js'
import { moveTo, siteOfCaller } from './site.js'

/** Hosts read `pass` straight off the promise in asymmetric position, where undefined would be a verdict. */
export function guardPass<P extends Promise<unknown>>(name: string, promise: P): P {
  return Object.defineProperty(promise, 'pass', {
    get() {
      throw moveTo(tooEarly(name, promise), siteOfCaller())
    },
  })
}

/** The error for reading the verdict of an async matcher. It replaces whatever the promise comes to. */
export function tooEarly(name: string, promise: Promise<unknown>): Error {
  promise.catch(() => {})
  return usageError(
    `${name} is async, so it has no verdict yet. It cannot be asymmetric, as in expect.${name}(): ` +
      `write \`await expect(value).${name}()\`, or \`await this.matchers.${name}(value)\` in a matcher.`,
  )
}
