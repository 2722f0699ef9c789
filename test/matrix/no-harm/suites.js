// Writes test files from hooks, retries, timeouts, expected failures, concurrency and fake timers.
import { randomFrom } from './random.js'
import { stepWriter } from './steps.js'

/** The timeout of a body that never ends. */
const BRIEF = 20
const IN_TEST = { soft: true, timers: true }
const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll']

/** Gives a function that writes the next file, with `green` blocks that pass and `red` ones that fail. */
export function suiteWriter(seed, isJest) {
  const random = randomFrom(seed)
  let labels = 0
  const label = (kind) => `'${kind} ${++labels}'`
  const { steps, settles, assertion } = stepWriter({ random, label, isJest })

  const body = (kind, code, parameter = '') => `async (${parameter}) => {\nran(${label(kind)})\n${code}\n}`
  const hook = (name, code, timeout) => `${name}(${body(name, code)}${timeout ? `, ${timeout}` : ''})`
  function test(code, { kind = 'test', modifier = '', timeout, retry, parameter } = {}) {
    const [title, run] = [label(kind), body('body', code, parameter)]
    return isJest
      ? `test${modifier}(${title}, ${run}${timeout ? `, ${timeout}` : ''})`
      : `test${modifier}(${title}, { timeout: ${timeout}, retry: ${retry} }, ${run})`
  }
  const passingTest = () => test(steps(true, IN_TEST))
  const failingModifier = isJest ? '.failing' : '.fails'
  const hang = () => `await ${settles('never()', true)}`
  const atFirst = (count, first, then) =>
    `if (attempt(${label('attempts')}) <= ${count}) {\n${first}\n} else {\n${then}\n}`

  /** Starts an assertion in one place and awaits it in a later one. */
  const handOver = (from, to) => (passes) => {
    const key = label('held')
    const start = passes
      ? `hold(${key}, (opened) => ${settles(random.pick(['opened', 'opened', 'turns(2, 1)']), true)})`
      : random.oneIn(3)
        ? `hold(${key}, () => { const started = ${assertion(false)}; started.catch(() => {}); return started })`
        : `hold(${key}, (opened) => ${settles('opened', false)})`
    const at = (place, code) =>
      place === 'collection' ? code : place === 'test' ? test(code) : hook(place, code)
    // Jest retries a test that failed, which then has nothing left to await.
    const finish = passes ? `await collect(${key})` : `await collect(${key}); throw new Error('once more')`
    return [at(from, start), passingTest(), at(to, finish), `afterAll(() => collect(${key}))`]
  }
  const HAND_OVERS = Object.entries({
    collection: ['beforeAll', 'test', 'afterAll'],
    beforeAll: ['beforeEach', 'test', 'afterAll'],
    beforeEach: ['test', 'afterEach'],
    test: ['afterEach', 'test', 'afterAll'],
    afterEach: ['afterAll'],
  }).flatMap(([from, places]) => places.map((to) => [`${from} to ${to}`, handOver(from, to)]))

  const EITHER = {
    ...Object.fromEntries(HAND_OVERS),
    ...Object.fromEntries(
      HOOKS.map((name) => [name, (passes) => [hook(name, steps(passes)), passingTest(), passingTest()]]),
    ),
    tests: (passes) => [passingTest(), test(steps(passes, IN_TEST)), passingTest()],
    returned: (passes) => [test(`return ${assertion(passes)}`)],
    failing: (passes) => [
      test(steps(!passes, { timers: true }), { modifier: failingModifier }),
      passingTest(),
    ],
    callbacks: (passes) =>
      isJest
        ? [`test(${label('test')}, (done) => { ${assertion(passes)}.then(() => done(), done) })`]
        : [
            test(`onTestFinished(${body('onTestFinished', steps(passes))})`, {
              parameter: '{ onTestFinished }',
            }),
          ],
    fakeTimersThroughout: (passes) => [
      hook('beforeEach', `${isJest ? 'jest' : 'vi'}.useFakeTimers()`),
      test(steps(passes, { soft: true })),
      random.oneIn(2) ? hook('afterAll', `${isJest ? 'jest' : 'vi'}.useRealTimers()`) : '',
    ],
    concurrent: (passes) =>
      [true, passes, true].map((each) => {
        const ownExpect = !isJest && random.oneIn(2)
        const options = { modifier: '.concurrent', parameter: ownExpect ? '{ expect }' : '' }
        return test(steps(each, { soft: ownExpect }), options)
      }),
    // Two run at a time, so the first cannot end before the second has.
    slowNeighbour(passes) {
      const key = label('gate')
      const bodies = [
        `await turns(1); await ${settles(`gate(${key}).opened`, passes)}`,
        'await turns(4)',
        `gate(${key}).open()`,
      ]
      return bodies.map((code) => test(code, { modifier: '.concurrent' }))
    },
  }
  const RETRIED = {
    retried: (passes) => [
      test(atFirst(1 + random.below(2), steps(false, IN_TEST), steps(passes, IN_TEST)), { retry: 2 }),
    ],
    retriedHook: (passes) => [
      hook(random.pick(['beforeEach', 'afterEach']), atFirst(1, steps(false), steps(passes))),
      test(steps(true), { retry: 2 }),
    ],
    // The last attempt takes no turn of the event loop, so the timer cannot interrupt it.
    retriedAfterTimeouts: (passes) => [
      passes
        ? test(atFirst(2, hang(), `await ${settles('1', true)}`), {
            kind: 'recovers',
            retry: 2,
            timeout: 'RETRY_TIMEOUT',
          })
        : test(hang(), { retry: 2, timeout: BRIEF }),
    ],
  }
  const RED = {
    timeout: () => [test(hang(), { timeout: BRIEF }), passingTest()],
    hookTimeout: () => [hook(random.pick(HOOKS), hang(), BRIEF), passingTest()],
    // It must end some time: on Jest 29 it keeps its place among the concurrent tests until then.
    concurrentTimeout() {
      const key = label('gate')
      return [
        test(`await ${settles(`gate(${key}).opened`, true)}`, { modifier: '.concurrent', timeout: BRIEF }),
        test(steps(true), { modifier: '.concurrent' }),
        hook('afterAll', `gate(${key}).open(); await turns(2)`),
      ]
    },
    settlesAfterTimeout() {
      const key = label('gate')
      return [
        test(`await ${settles(`attempt(${key}) > 1 ? never() : gate(${key}).opened`, random.oneIn(2))}`, {
          timeout: BRIEF,
        }),
        test(`gate(${key}).open(); await turns(2)`),
      ]
    },
  }

  return ({ green, red }) => {
    // On Jest, retries are set for a whole file.
    const retries = !isJest || random.oneIn(2)
    const block = (passes) => {
      const parts = random.deal({ ...EITHER, ...(retries && RETRIED), ...(!passes && RED) })(passes)
      return `describe(${label('block')}, () => {\n${parts.join('\n')}\n})`
    }
    const blocks = Array.from({ length: green }, () => block(true))
    for (let count = 0; count < red; count++) blocks.splice(random.below(blocks.length + 1), 0, block(false))
    const forWholeFile = random.deal({
      nothing: () => [],
      hooks: () => HOOKS.map((name) => hook(name, steps(true))),
      fromCollection: () => handOver('collection', random.pick(['test', 'afterAll']))(true),
      fromHook: () => handOver('beforeAll', random.pick(['test', 'afterAll']))(true),
    })()
    const lastOfAll = "afterAll(() => { gate('end of file').open(); return turns(2) })"
    // Vitest runs the after hooks in reverse.
    const parts = isJest
      ? [retries ? 'jest.retryTimes(2)' : '', ...forWholeFile, ...blocks, lastOfAll]
      : [lastOfAll, ...forWholeFile, ...blocks]
    return parts.join('\n\n')
  }
}
