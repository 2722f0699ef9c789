import type { Call } from './call.js'

/** Vitest hides its own frames from a stack; Jest shows these. */
const LEADING_JEST_FRAMES = /^(\n +at .*node_modules[\\/]expect[\\/].*)+(?=\n +at )/

/** Every async assertion pays for these, and the host's own come first. */
const MOST_FRAMES = 10

/** The stack of whoever called `callee`, which must still be running. */
export function stackAbove(callee: (...args: never) => unknown): Error {
  if (typeof Error.captureStackTrace !== 'function') return new Error()
  // `new Error()` would walk the stack a second time. Only `stack` is ever read from a site.
  const site = Object.create(Error.prototype) as Error
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = Math.min(limit, MOST_FRAMES)
  Error.captureStackTrace(site, callee)
  Error.stackTraceLimit = limit
  return site
}

/** The stack of the user's assertion. Under .resolves it has unwound already, but the host may have kept it. */
export function captureSite({ host, state }: Call, matcher: (...args: never) => unknown): Error {
  return host.keptSite?.(state) ?? stackAbove(matcher)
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
