import type { Call } from './call.js'

/** Vitest hides its own frames from a stack; Jest shows these. */
const LEADING_JEST_FRAMES = /^(\n +at .*node_modules[\\/]expect[\\/].*)+(?=\n +at )/

/** The stack of whoever called `callee`, which must still be running. */
export function stackAbove(callee: (...args: never) => unknown): Error {
  const site = new Error()
  if ('captureStackTrace' in Error) Error.captureStackTrace(site, callee)
  return site
}

/** The stack of the user's assertion. Under .resolves it has unwound already, but Jest has kept it. */
export function captureSite({ state }: Call, matcher: (...args: never) => unknown): Error {
  return (state.promise && state.error) || stackAbove(matcher)
}

/** Gives `error` the frames of `site`. */
export function moveTo(error: Error, site: Error): Error {
  // Read late: formatting a stack is slow, and it fixes the message of a site that is Jest's own error.
  let stack: unknown
  Reflect.defineProperty(error, 'stack', {
    configurable: true,
    get: () => (stack ??= restack(error, site.stack ?? '')),
    set: (replacement: unknown) => (stack = replacement),
  })
  return error
}

function restack(error: Error, stack: string): string {
  const start = stack.search(/\n +at /)
  // Only V8 starts a stack with the message.
  if (start < 0) return stack
  return `${error.name}: ${error.message}${stack.slice(start).replace(LEADING_JEST_FRAMES, '')}`
}
