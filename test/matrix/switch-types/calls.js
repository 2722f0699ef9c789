// Generates calls of each of jest-extended's matchers, by varying one right call a part at a time.
import { EARLY, LARGE, LATE, SMALL, TYPE_ARGUMENTS, VALUES as V } from './values.js'

const NUMBERS = [V.number, V.optionalNumber]
const TEXTS = [V.string, V.nullableString]
const DATES = [V.date, V.nullableDate]
const LISTS = [V.rows, V.numbers, V.unknowns, V.optionalRows, V.rowsWithGaps, V.any]
const OBJECTS = [V.row, V.record, V.optionalRow, V.instance, V.any]

/** Rows of names, the received values that they are meant for, and a right list of arguments. */
const USES = [
  ['toBeEmpty toBeNil toBeArray toBeBigInt toBeBoolean toBeTrue toBeFalse toBeDate toBeValidDate', OBJECTS],
  ['toBeFunction toBeDateString toBeHexadecimal toBeNumber toBeNaN toBeFinite toBeInteger', OBJECTS],
  ['toBeObject toBeExtensible toBeFrozen toBeSealed toBeString toBeEmptyObject toBeSymbol', OBJECTS],
  ['pass fail', OBJECTS, V.string],
  ['toBePositive toBeNegative toBeEven toBeOdd', NUMBERS],
  ['toBeWithin', NUMBERS, SMALL, LARGE],
  ['toBeInRange', [V.numbers], SMALL, LARGE],
  ['toEqualCaseInsensitive toEqualIgnoringWhitespace toStartWith toEndWith toInclude', TEXTS, V.string],
  ['toIncludeRepeated', TEXTS, V.string, V.number],
  ['toIncludeMultiple', TEXTS, V.strings],
  ['toBeAfter toBeBefore toBeAfterOrEqualTo toBeBeforeOrEqualTo', DATES, V.date],
  ['toBeBetween', DATES, EARLY, LATE],
  ['toBeArrayOfSize', LISTS, V.number],
  ['toIncludeAllMembers toIncludeAnyMembers toIncludeSameMembers', LISTS, V.rows],
  ['toIncludeAllPartialMembers toIncludeSamePartialMembers', LISTS, V.rows],
  ['toPartiallyContain', LISTS, V.partialLiteral],
  ['toSatisfyAll toSatisfyAny', LISTS, V.inferredPredicate],
  ['toContainKey', OBJECTS, V.string],
  ['toContainKeys toContainAllKeys toContainAnyKeys', OBJECTS, V.strings],
  ['toContainValue', OBJECTS, V.number],
  ['toContainValues toContainAllValues toContainAnyValues', OBJECTS, V.numbers],
  ['toContainEntry', OBJECTS, V.entryLiteral],
  ['toContainEntries toContainAllEntries toContainAnyEntries', OBJECTS, V.entriesLiteral],
  ['toChange', [V.action], V.counter],
  ['toChangeBy toChangeTo', [V.action], V.counter, V.number],
  ['toThrowWithMessage', [V.action], V.errorClass, V.string],
  ['toResolve toReject', [V.promise]],
  ['toBeOneOf', [V.number, V.row], V.numbers],
  ['toSatisfy', [V.row, V.number, V.unknown], V.inferredPredicate],
  ['toHaveBeenCalledOnce', [V.mock]],
  ['toHaveBeenCalledExactlyOnceWith', [V.mock], V.number],
  ['toHaveBeenCalledBefore toHaveBeenCalledAfter', [V.mock], V.mock, V.boolean],
].flatMap(([names, meantFor, ...args]) => names.split(' ').map((name) => ({ name, meantFor, args })))

export const NAMES = USES.map(({ name }) => name)

const FORMS = {
  plain: (received, call) => `expect(${received}).${call}`,
  negated: (received, call) => `expect(${received}).not.${call}`,
  resolves: (received, call) => `expect(Promise.resolve(${received})).resolves.${call}`,
  rejects: (received, call) => `expect(Promise.resolve(${received})).rejects.not.${call}`,
  asymmetric: (_, call) => `expect.${call}`,
  negatedAsymmetric: (_, call) => `expect.not.${call}`,
}

function callOf(signature, form, received) {
  const { name, typeArgument, args } = signature
  const call = `${name}${typeArgument ? `<${typeArgument}>` : ''}(${args.map(({ code }) => code).join(', ')})`
  return { ...signature, form, received, code: FORMS[form](received.code, call) }
}

/** Each argument in turn as each value, or left out, and with each type argument if the name `isGeneric`. */
export function signatures(isGeneric) {
  return USES.flatMap((use) => {
    const varied = use.args.flatMap((usual, at) => [
      use.args.slice(0, at),
      ...Object.values(V).flatMap((value) => (value === usual ? [] : [use.args.with(at, value)])),
    ])
    return [undefined, ...(isGeneric(use.name) ? TYPE_ARGUMENTS : [])].flatMap((typeArgument) =>
      [use.args, ...varied].map((args) =>
        callOf({ ...use, typeArgument, args, isUsual: args === use.args }, 'plain', V.any),
      ),
    )
  })
}

/** The calls to try of one signature: the usual one on every value, and the others on those they are meant for. */
export function callsOf(signature) {
  const { meantFor, isUsual, typeArgument } = signature
  const [first] = meantFor
  const received = typeArgument ? [first] : isUsual ? Object.values(V) : meantFor
  const forms = isUsual ? Object.keys(FORMS).slice(1) : ['asymmetric']
  return [
    // As a received value, an arrow function has nothing to infer its parameter from.
    ...received
      .filter((value) => value !== V.inferredPredicate)
      .map((value) => callOf(signature, 'plain', value)),
    ...forms.map((form) => callOf(signature, form, first)),
  ]
}
