import { tooEarly } from './early-verdict.js'

type Handler<Value, Next> = ((value: Value) => Next | PromiseLike<Next>) | null | undefined

const WATCH = Symbol('watch')

/** Tells its watch when it gains a handler. `await` calls `then` on a subclass, though not on a plain promise. */
class WatchedPromise<V> extends Promise<V> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  declare [WATCH]: Watch

  /** Does what `guardPass` does, but on the prototype. A getter on each promise would keep its whole call in memory. */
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

  /**
   * The built-in `finally` passes a rejection handler to `then`, which would wrongly count as handling the rejection.
   */
  override finally(onFinally?: (() => void) | null): Promise<V> {
    return this[WATCH].follow(super.then().finally(onFinally))
  }
}

/**
 * Follows an async matcher's promise through each chained `then`, until code other than the host's handles its
 * rejection. `await`, `return`, `catch` and the promise combinators all do. The watch adds no handler of its own, so an
 * ignored rejection stays unhandled, as it would for a plain matcher.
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
    // The promise is changed in place, since a second one would double an assertion's cost. The new prototype justifies
    // the cast.
    const watched = Object.setPrototypeOf(promise, WatchedPromise.prototype) as WatchedPromise<V>
    watched[WATCH] = this
    return watched
  }

  /**
   * The host's handlers are added first, unless a plain matcher awaits this one. Handlers from `await` have no name.
   */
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

  /** Suppresses the unhandled rejection when we will report the failure ourselves, so that it is not shown twice. */
  silence(): void {
    for (const promise of this.#chain) void Promise.prototype.then.call(promise, undefined, () => {})
  }
}
