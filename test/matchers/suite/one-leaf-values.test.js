// Changes one leaf of a generated value, or one word of a long text. The failure must show both, and stay short.
import fc from 'fast-check'
import { errorOf, expect, host, mock, test, times, withoutDiff } from './pack.js'

const SETTINGS = { seed: 7741, numRuns: Number(process.env.PROPERTY_RUNS ?? 30) }
const MOST_CHARACTERS = 2000
const [OLD, NEW] = ['teapot', 'kettle']

const words = (count, from) => times(count, (at) => `word${from + at} `).join('')
const texts = fc.tuple(fc.nat(300), fc.nat(300)).map(
  ([ahead, behind]) =>
    (word) =>
      `${words(ahead, 0)}${word} ${words(behind, 300)}`,
)

const among = (size, at, inner) =>
  times(size, (index) => [`k${index}`, index === at % size ? inner : { index }])
const CONTAINERS = [
  Object.fromEntries,
  (entries) => new Map(entries),
  (entries) => entries.map(([, value]) => value),
]
const layers = fc.array(fc.tuple(fc.constantFrom(...CONTAINERS), fc.constantFrom(1, 4, 50), fc.nat()), {
  maxLength: 8,
})
const values = fc.tuple(layers, fc.oneof(texts, fc.constant(String))).map(([levels, leaf]) => (word) => ({
  root: levels.reduce((inner, [wrap, size, at]) => wrap(among(size, at, inner)), leaf(word)),
}))

function replacing(before, after) {
  let value = before
  return [() => void (value = after), () => value]
}

function calledWith(...args) {
  const called = mock()
  called(...args)
  return called
}

const throwing = (message) => () => {
  throw new Error(message)
}

/** Title -> what is generated, and the assertion on the old value and the new. */
// prettier-ignore
const USES = {
  toStartWith: [texts, (old, changed) => expect(old + words(90, 600)).toStartWith(changed)],
  toEndWith: [texts, (old, changed) => expect(words(90, 600) + old).toEndWith(changed)],
  toInclude: [texts, (old, changed) => expect(`${words(90, 600)}one ${old}two`).toInclude(`word689 one ${changed}two`)],
  toIncludeMultiple: [texts, (old, changed) => expect(`${words(90, 600)}one ${old}two`).toIncludeMultiple([`word689 one ${changed}two`])],
  toEqualCaseInsensitive: [texts, (old, changed) => expect(old.replaceAll('word', 'WORD')).toEqualCaseInsensitive(changed)],
  toEqualIgnoringWhitespace: [texts, (old, changed) => expect(old.replaceAll(' ', '\n  ')).toEqualIgnoringWhitespace(changed)],
  toThrowWithMessage: [texts, (old, changed) => expect(throwing(old)).toThrowWithMessage(Error, changed)],
  toEqualIgnoring: [values, (old, changed) => expect({ id: 1, ...old }).toEqualIgnoring({ id: 2, ...changed }, ['id'])],
  toBeDeepCloseTo: [values, (old, changed) => expect({ x: 1.001, ...old }).toBeDeepCloseTo({ x: 1, ...changed })],
  toChangeTo: [values, (old, changed) => {
    const [action, read] = replacing(null, old)
    expect(action).toChangeTo(read, changed)
  }],
  'not.toChange': [values, (old, changed) => {
    const [action, read] = replacing(old, changed)
    expect(action).not.toChange(read)
  }],
  ...(host === 'jest' && {
    toBeOneOf: [values, (old, changed) => expect(old).toBeOneOf([...times(30, (other) => ({ other })), changed])],
    toHaveBeenCalledExactlyOnceWith: [values, (old, changed) => expect(calledWith(1, old)).toHaveBeenCalledExactlyOnceWith(1, changed)],
  }),
}

for (const [title, [makers, assertion]] of Object.entries(USES)) {
  test(`${title} shows the one leaf that changed`, () => {
    const property = fc.property(makers, (make) => {
      const message = withoutDiff(errorOf(() => assertion(make(OLD), make(NEW))).message)
      expect(message).toContain(OLD)
      expect(message).toContain(NEW)
      expect(message.length).toBeLessThan(MOST_CHARACTERS)
    })
    fc.assert(property, SETTINGS)
  })
}
