// The statements of a generated body. Each awaits every assertion that it starts, or hands it to a combinator.

/** `place` says what the body may use: `soft` assertions, and the `timers` of its host. */
export function stepWriter({ random, label, isJest }) {
  const settles = (value, passes) =>
    random.oneIn(4)
      ? `expect(${value}).not.toSettleTo(${passes ? 2 : 1}, ${label('matcher')})`
      : `expect(${value}).toSettleTo(${passes ? 1 : 2}, ${label('matcher')})`
  const soon = () => random.pick(['1', 'turns(1, 1)', 'turns(3, 1)'])
  const assertion = (passes) => settles(soon(), passes)
  /** Still pending when its test ends. */
  const loser = () => settles(random.pick(['never()', "gate('end of file').opened"]), random.oneIn(2))
  const expected = (passes) => (passes ? 1 : 2)
  const timers = isJest ? 'jest' : 'vi'

  const EITHER = {
    sync: (passes) => `expect(1).toBeSame(${expected(passes)})`,
    asymmetric: (passes) => `expect([1]).toEqual([expect.toBeSame(${expected(passes)})])`,
    awaited: (passes) => `await ${assertion(passes)}`,
    resolves: (passes) =>
      `await expect(turns(1, 1)).resolves.toSettleTo(${expected(passes)}, ${label('matcher')})`,
    rejects: (passes) =>
      `await expect(Promise.reject(1)).rejects.toSettleTo(${expected(passes)}, ${label('matcher')})`,
    returned: (passes) => `await (async () => ${assertion(passes)})()`,
    chained: (passes) => `await ${assertion(passes)}.then(() => turns(1)).finally(() => {})`,
    wrapped: (passes) =>
      `await new Promise((resolve, reject) => { ${assertion(passes)}.then(resolve, reject) })`,
    awaitedTwice: (passes) => `{ const started = ${assertion(passes)}; await started; await started }`,
    awaitedLater: (passes) => {
      const key = label('held')
      return `hold(${key}, (opened) => ${settles('opened', passes)}); await turns(2); await collect(${key})`
    },
    all: (passes) => `await Promise.all([${assertion(true)}, ${assertion(passes)}, ${assertion(passes)}])`,
    any: (passes) =>
      `await Promise.any([${assertion(false)}, ${passes ? `${loser()}, ` : ''}${assertion(passes)}])`,
    race: (passes) => `await Promise.race([${loser()}, ${assertion(passes)}])`,
  }
  const PASSING = {
    allSettled: () => `await Promise.allSettled([${assertion(false)}, ${assertion(true)}])`,
    caught: () => `try { await ${assertion(false)} } catch {}`,
    catchMethod: () => `await ${assertion(false)}.catch(() => {})`,
    expectedToFail: () => `await expect(${assertion(false)}).rejects.toThrow('compared')`,
    outrun: () => `await Promise.race([${loser()}, turns(1)])`,
    settledFirst: () => `{ const started = ${assertion(true)}; await turns(5); await started }`,
  }
  const FAILING = {
    broken: () => `await expect(${soon()}).toBreak()`,
    failsBesidePending: () => `await Promise.all([${loser()}, ${assertion(false)}])`,
  }
  const TIMERS = {
    fakeTimers: (passes) => `${timers}.useFakeTimers()
      try {
        const started = expect(1).toBeSameAfter(${expected(passes)}, 60_000)
        ${timers}.advanceTimersByTime(60_000)
        await started
      } finally { ${timers}.useRealTimers() }`,
  }
  const SOFT = {
    soft: (passes) => `expect.soft(1).toBeSame(${expected(passes)})`,
    softAsync: (passes) =>
      `await expect.soft(${soon()}).toSettleTo(${expected(passes)}, ${label('matcher')})`,
  }

  function step(passes, place) {
    const forms = {
      ...EITHER,
      ...(passes ? PASSING : FAILING),
      ...(place.timers && TIMERS),
      ...(place.soft && !isJest && SOFT),
    }
    return `${random.deal(forms)(passes)}; ran(${label('step')})`
  }

  /** A few steps, of which one fails unless the body `passes`. */
  function steps(passes, place = {}) {
    const count = 1 + random.below(3)
    const failing = passes ? -1 : random.below(count)
    return Array.from({ length: count }, (_, at) => step(at !== failing, place)).join('\n')
  }

  return { steps, settles, assertion }
}
