import { VALUES as V } from './values.js'

const OF_NUMBERS = [V.number, V.numbers]
const OF_ROWS = [V.row, V.rows, V.optionalRows, V.rowsWithGaps]
/** Each predicate, with the received values that could never be passed to it. */
const UNRELATED = new Map([
  [V.rowPredicate, OF_NUMBERS],
  [V.narrowerPredicate, OF_NUMBERS],
  [V.numberPredicate, OF_ROWS],
])

/** The argument may hold anything, but the type argument says that it is one member, or that partials are primitives. */
function namesWhatIsRefused({ name, typeArgument, args: [members] }) {
  if (/^toInclude\w+PartialMembers$/.test(name) && ['number', 'string'].includes(typeArgument)) return true
  return (
    /^toInclude\w+Members$/.test(name) &&
    typeArgument === 'Partial<Row>' &&
    [V.object, V.nonNullish].includes(members)
  )
}

/** Why the pack may reject a call that jest-extended compiles, by the name that the migration page gives it. */
export const REASONS = {
  'Wrong input': (call) => call.isRefused || namesWhatIsRefused(call),
  'No asymmetric form': ({ name, form }) =>
    /asymmetric/i.test(form) && /^to(Resolve|Reject|BeNaN)$/.test(name),
  'Unrelated predicate': ({ name, received, args: [predicate] }) =>
    name.startsWith('toSatisfy') && UNRELATED.get(predicate)?.includes(received),
}
