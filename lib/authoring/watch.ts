import { tooEarly } from './early-verdict.js'

type Handler<Value, Next> = ((value: Value) => Next | PromiseLike<Next>) | null | undefined

const WATCH = Symbol('watch')

/** Tells its watch when it gains a handler. `await` calls `then` on a subclass, though not on a plain promise. */
class WatchedPromise<V> extends Promise<V> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  declare [WATCH]: Watch

  /** As `guardPass` gives, but shared: a getter on each promise would keep its whole call alive for long. */
  get pass(): never {
    throw tooEarly(this[WATCH].name, this)
  }

  override then<A = V, B = never>(
    onFulfilled?: Handler<V, A>,
    onRejected?: Handler<unknown, B>,
  ): Promise<A | B> {
    const watch = this[WATCH]
    if (typeof onRejected === 'function') watch.noteHandler(onFulfilled)
    if (watch.isAwaited) return super.then(onFulfilled, onRejected)
    const observed = typeof onFulfilled === 'function' ? watch.observing(onFulfilled) : onFulfilled
    return watch.follow(super.then(observed, onRejected))
  }

  /** The built-in one calls `then` with a rejection handler, though it handles nothing. */
  override finally(onFinally?: (() => void) | null): Promise<V> {
    return this[WATCH].follow(super.then().finally(onFinally))
  }
}

/**
 * Follows an async matcher's promise through each `then` that is chained onto it, until somebody other than the
 * host takes its rejection. `await`, `return`, `catch` and every promise combinator do. It adds no handler of its
 * own, so a rejection that nobody takes is as unhandled as that of a plain matcher.
 */
export class Watch {
  readonly name: string
  isAwaited = false
  isRunning = true
  hasPassed = false
  failure: { error: unknown } | undefined
  onFinished: (() => void) | undefined
  /** Called when the assertion has passed, and again when it is awaited. */
  onCleared: (() => void) | undefined

  readonly #chain: Promise<unknown>[] = []
  #onFailure: ((error: unknown) => void) | undefined
  #hostHandlers: number

  /** `onFailure` sees the error that the host makes of a failing result, before any handler does. */
  constructor(name: string, hostHandlers: number, onFailure: (error: unknown) => void) {
    this.name = name
    this.#hostHandlers = hostHandlers
    this.#onFailure = onFailure
  }

  follow<V>(promise: Promise<V>): Promise<V> {
    this.#chain.push(promise)
    // A second promise that mirrored this one would double the cost of an assertion. The cast follows the prototype.
    const watched = Object.setPrototypeOf(promise, WatchedPromise.prototype) as WatchedPromise<V>
    watched[WATCH] = this
    return watched
  }

  /** The host's handlers come first, unless a plain matcher awaits this one: `await` gives nameless ones. */
  noteHandler(onFulfilled: { name: string } | null | undefined): void {
    if (this.#hostHandlers-- > 0 && onFulfilled?.name !== '') return
    this.isAwaited = true
    this.onCleared?.()
  }

  observing<V, Next>(handler: (value: V) => Next): (value: V) => Next {
    return (value) => {
      try {
        return handler(value)
      } catch (error) {
        this.failure ??= { error }
        this.#onFailure?.(error)
        throw error
      }
    }
  }

  finish(failure?: { error: unknown }): void {
    this.isRunning = false
    this.failure = failure
    this.onFinished?.()
  }

  /** Lets go of everything that leads to the received value, since there will be nothing to report. */
  pass(): void {
    this.hasPassed = true
    this.#chain.length = 0
    this.#onFailure = undefined
    this.onCleared?.()
  }

  /** For when we will report a failure ourselves. An unhandled rejection would say it twice. */
  silence(): void {
    for (const promise of this.#chain) void Promise.prototype.then.call(promise, undefined, () => {})
  }
}
