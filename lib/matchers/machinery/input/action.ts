import type { Context } from './needs.js'

/** Any function. It is called with no arguments, whatever it declares. */
export type Action = ((...args: never) => unknown) | (abstract new (...args: never) => unknown)

export function actionOf(context: Context, received: Action): () => unknown {
  if (typeof received !== 'function') context.refuse('a function to call')
  return (): unknown => Reflect.apply(received, undefined, [])
}
