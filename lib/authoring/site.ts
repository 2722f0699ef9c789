/** Vitest hides its own frames from a stack; Jest shows these. */
const LEADING_JEST_FRAMES = /^(\n +at .*node_modules[\\/]expect[\\/].*)+(?=\n +at )/
/** Enough to get from inside a deep comparison back to the user's line. */
const FRAMES = 50

/** A place in the user's code. */
export interface Site {
  trace: Error
  /** How many of the trace's first frames are Matchwright's. */
  ownFrames: number
}

/** The place that called the caller of this, unless the host has `kept` one: under .resolves the stack has unwound. */
export function siteOfCaller(kept?: Error, frames = FRAMES): Site {
  if (kept) return { trace: kept, ownFrames: 0 }
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = frames
  const trace = new Error()
  Error.stackTraceLimit = limit
  return { trace, ownFrames: 2 }
}

/** Gives `error` the frames of `site`. */
export function moveTo(error: Error, site: Site): Error {
  // Read late: formatting a stack is slow, and it fixes the message of a site that is Jest's own error.
  let stack: unknown
  Reflect.defineProperty(error, 'stack', {
    configurable: true,
    get: () => (stack ??= restack(error, site)),
    set: (replacement: unknown) => (stack = replacement),
  })
  return error
}

function restack(error: Error, { trace, ownFrames }: Site): string {
  const stack = trace.stack ?? ''
  const frames = stack.match(/\n +at .*/g)
  // Only V8 and Bun start a stack with the message.
  if (!frames) return stack.split('\n').slice(ownFrames).join('\n')
  return `${error.name}: ${error.message}${frames.slice(ownFrames).join('').replace(LEADING_JEST_FRAMES, '')}`
}
