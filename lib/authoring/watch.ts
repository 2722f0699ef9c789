interface Hooks {
  /** Sees each rejection before any handler does. */
  onFailure(error: unknown): void
  /** Called once an `await` on the assertion's own line would have taken effect. */
  afterItsTurn(): void
}

/** Tells its watch when it gains a handler. `await` calls `then` on a subclass, though not on a plain promise. */
class WatchedPromise<V> extends Promise<V> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  watch?: Watch

  override then<A = V, B = never>(
    onFulfilled?: ((value: V) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const next = super.then(onFulfilled, onRejected)
    return this.watch?.chain(next, typeof onRejected === 'function') ?? next
  }

  /** The built-in one calls `then` with a rejection handler, though it handles nothing. */
  override finally(onFinally?: (() => void) | null): Promise<V> {
    const next = super.then().finally(onFinally)
    return this.watch?.chain(next, false) ?? next
  }
}

/**
 * Follows an async matcher's promise through each `then` that is chained onto it, until somebody other than the
 * host takes its rejection. `await`, `return`, `catch` and every promise combinator do. It changes no outcome: a
 * rejection that nobody takes is as unhandled as that of a plain matcher.
 */
export class Watch {
  isAwaited = false
  failure?: { error: unknown }
  onSettled?: () => void

  readonly #hooks: Hooks
  readonly #pending = new Set<Promise<unknown>>()
  #hostHandlers: number

  /** The host adds its `hostHandlers` at once, and `await` adds one in the next microtask. */
  constructor(hostHandlers: number, hooks: Hooks) {
    this.#hooks = hooks
    this.#hostHandlers = hostHandlers
    void Promise.resolve()
      .then(() => (this.#hostHandlers = 0))
      .then(() => hooks.afterItsTurn())
  }

  get isRunning(): boolean {
    return this.#pending.size > 0
  }

  chain<V>(next: Promise<V>, takesRejection: boolean): Promise<V> {
    if (takesRejection && this.#hostHandlers-- <= 0) this.isAwaited = true
    return this.isAwaited ? next : this.follow(next)
  }

  follow<V>(source: Promise<V>): Promise<V> {
    const watched: WatchedPromise<V> = new WatchedPromise<V>((resolve, reject) => {
      source.then(
        (value) => {
          resolve(value)
          this.#settled(watched)
        },
        (error: unknown) => {
          if (!this.failure || this.failure.error !== error) this.#hooks.onFailure(error)
          this.failure = { error }
          reject(error)
          this.#settled(watched)
        },
      )
    })
    watched.watch = this
    this.#pending.add(watched)
    return watched
  }

  /** For when we will report a failure ourselves. An unhandled rejection would say it twice. */
  silence(): void {
    for (const promise of this.#pending) void Promise.prototype.then.call(promise, undefined, () => {})
  }

  #settled(promise: Promise<unknown>): void {
    this.#pending.delete(promise)
    if (!this.isRunning) this.onSettled?.()
  }
}
