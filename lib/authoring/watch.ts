import type { PendingAssertion } from '../hosts/host.js'

interface Hooks {
  /** Sees each rejection before any handler does. */
  onFailure(error: unknown): void
  /** The error for an assertion whose failure was dropped or, without one, that has not finished. */
  explain(failure?: { error: unknown }): Error
}

/** Tells its owner when it gains a handler. `await` calls `then` on a subclass, though not on a plain promise. */
class WatchedPromise<V> extends Promise<V> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  onThen?: <Next>(next: Promise<Next>) => Promise<Next>

  override then<A = V, B = never>(
    onFulfilled?: ((value: V) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const next = super.then(onFulfilled, onRejected)
    return this.onThen ? this.onThen(next) : next
  }
}

/**
 * Follows an async matcher's promise through every `then` that the host and the test chain onto it. A chain
 * that ends in a rejection is a failure which nobody awaited.
 */
export class Watch implements PendingAssertion {
  readonly settled: Promise<void>
  onChange?: () => void
  claimed = false
  lastFailure?: { error: unknown }

  readonly #hooks: Hooks
  /** The promises that end a chain and have not fulfilled, with the failure of those that have rejected. */
  readonly #ends = new Map<object, { error: unknown } | undefined>()
  #markSettled?: () => void

  constructor(hooks: Hooks) {
    this.#hooks = hooks
    this.settled = new Promise((resolve) => {
      this.#markSettled = resolve
    })
  }

  get running(): boolean {
    return [...this.#ends.values()].includes(undefined)
  }

  problem(): Error | undefined {
    if (this.#ends.size === 0) return undefined
    return this.explain([...this.#ends.values()].find(Boolean))
  }

  explain(failure?: { error: unknown }): Error {
    return this.#hooks.explain(failure)
  }

  follow<V>(source: Promise<V>): Promise<V> {
    const watched: WatchedPromise<V> = new WatchedPromise<V>((resolve, reject) => {
      source.then(
        (value) => {
          this.#ends.delete(watched)
          resolve(value)
          this.#changed()
        },
        (error: unknown) => {
          if (this.lastFailure?.error !== error) this.#hooks.onFailure(error)
          this.lastFailure = { error }
          if (this.#ends.has(watched)) this.#ends.set(watched, this.lastFailure)
          // The host reports a claimed failure on its test. An unhandled rejection would say it twice.
          if (this.claimed) void Promise.prototype.then.call(watched, undefined, () => {})
          reject(error)
          this.#changed()
        },
      )
    })
    watched.onThen = (next) => {
      this.#ends.delete(watched)
      return this.follow(next)
    }
    this.#ends.set(watched, undefined)
    return watched
  }

  #changed(): void {
    if (!this.running) this.#markSettled?.()
    this.onChange?.()
  }
}
