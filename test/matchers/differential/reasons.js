// Why the two may disagree. Each title is a row of docs/from-jest-extended.md.
import { symbol } from './inputs.js'

const stricter = ({ ours, theirs }) => ours === 'fails' && theirs === 'passes'
const laxer = ({ ours, theirs }) => ours === 'passes' && theirs === 'fails'
const isObject = (value) => typeof value === 'object' && value !== null
const inside = (value) =>
  isObject(value) ? [value, ...Reflect.ownKeys(value).flatMap((key) => inside(value[key]))] : [value]
const holdsSet = (value) => inside(value).some((part) => part instanceof Set)
const holdsSymbolKey = (value) => inside(value).some((part) => isObject(part) && symbol in part)
const callsOf = (fn) => fn.mock.calls

/** The values that `read` gives before and after the action. */
function states(action, read) {
  const before = read()
  action()
  return [before, read()]
}

const reason = (title, names, applies) => ({ title, names, applies })

export const REASONS = [
  reason('Wrong input', /./, ({ ours }) => ours === 'refuses'),
  reason(
    'A verdict, not a crash',
    /^to(BeInteger|BeSymbol|BeNaN|Contain|Partially|Include\w+Partial)/,
    ({ theirs }) => theirs === 'throws',
  ),
  reason(
    'Sets and Maps',
    /Member|Contain|OneOf|OnceWith/,
    (verdicts, received, ...args) =>
      stricter(verdicts) && holdsSet(received?.mock ? callsOf(received) : received) && holdsSet(args),
  ),
  reason(
    'One member each',
    /^to(IncludeAll(Partial)?Members|ContainValues)$/,
    (verdicts, received, expected) => stricter(verdicts) && expected.length > 1,
  ),
  reason(
    'Any pairing counts',
    /^to(IncludeSame(Partial)?Members|ContainAllValues)$/,
    (verdicts, received, expected) =>
      laxer(verdicts) && expected.length > 1 && expected.some((member) => isObject(member)),
  ),
  reason(
    'All means all',
    /^toContainAll/,
    (verdicts, received, expected) => stricter(verdicts) && !holdsSymbolKey(received) && expected.length > 1,
  ),
  reason(
    'Symbol and number keys',
    /Contain|Partial|EmptyObject/,
    (verdicts, received, expected) =>
      holdsSymbolKey([received, expected]) ||
      (laxer(verdicts) && [expected].flat(2).includes(1) && 1 in received),
  ),
  reason(
    'Arrays and typed arrays',
    /Contain|Member/,
    (verdicts, received) =>
      laxer(verdicts) &&
      (ArrayBuffer.isView(received) ||
        (verdicts.name.startsWith('toContain') &&
          (Array.isArray(received) || typeof received === 'function'))),
  ),
  reason(
    'Sets and other iterables',
    /Member|Satisfy(All|Any)|PartiallyContain|InRange/,
    ({ ours, theirs }, received) =>
      (received instanceof Set || received instanceof Map) && (ours === 'passes' || theirs === 'throws'),
  ),
  reason(
    'Partial members are objects',
    /Partial/,
    (verdicts, received) => stricter(verdicts) && !received.every(isObject),
  ),
  reason('Holes', /^toSatisfyA/, (_, received) => Object.keys(received).length < received.length),
  reason('Text is not a pattern', /^toIncludeRepeated$/, (_, text, part) => part.includes('.')),
  reason('No memory', /^toBeHexadecimal$/, laxer),
  reason(
    'Final sigma',
    /^toEqualCaseInsensitive$/,
    (verdicts, text) => laxer(verdicts) && text.includes('Σ'),
  ),
  reason(
    'Impossible dates',
    /^toBeDateString$/,
    (verdicts, text) => stricter(verdicts) && text === '2023-02-29',
  ),
  reason(
    'Text with a number',
    /^toBeDateString$/,
    (verdicts, text) => stricter(verdicts) && ['1', 'Room 7'].includes(text),
  ),
  reason('Timestamps and ISO text', /^toBe(After|Before|Between)/, (_, ...dates) =>
    dates.some((date) => typeof date === 'number' || typeof date === 'string'),
  ),
  reason(
    'No coercion',
    /^toBe(Integer|NaN)$/,
    (verdicts, value) => stricter(verdicts) && typeof value !== 'number',
  ),
  reason(
    'NaN and infinity',
    /^toBe(InRange|Negative)$/,
    (verdicts, value) => stricter(verdicts) && (value === -Infinity || value.includes(NaN)),
  ),
  reason(
    'Emptiness',
    /^toBeEmpty/,
    (verdicts, value) =>
      stricter(verdicts) &&
      (Object.values(value).includes(undefined) || Object.getPrototypeOf(value) !== Object.prototype),
  ),
  reason('Change is by value', /^toChange(To)?$/, (_, action, read) =>
    states(action, read).some((state) => isObject(state) || Number.isNaN(state)),
  ),
  reason('Rounding', /^toChangeBy$/, (verdicts, action, read, amount) => {
    const [before, after] = states(action, read)
    return laxer(verdicts) && Math.abs(after - before - amount) < 1e-15
  }),
  reason(
    'An empty message',
    /^toThrowWithMessage$/,
    (verdicts, action, type, message) => laxer(verdicts) && message === '',
  ),
  reason(
    'Trailing undefined',
    /OnceWith$/,
    (verdicts, fn, ...args) => stricter(verdicts) && callsOf(fn)[0].length !== args.length,
  ),
]
