import { expect, mock } from '../pack.js'

function called(...calls) {
  const fn = mock()
  for (const args of calls) fn(...args)
  return fn
}

/** Two mocks, a and b, called in the given order. */
function inOrder(order) {
  const mocks = { a: mock(), b: mock() }
  for (const name of order) mocks[name]()
  return [mocks.a, mocks.b]
}

const isEven = (n) => n % 2 === 0
const ofOrder = () => ({
  refuses: { 'a mock function': [[() => {}, mock()]] },
  refusesArgument: {
    'a mock function to compare with': [[mock(), () => {}]],
    'true or false as its second argument': [[...inOrder('ab'), 'no']],
  },
})

// prettier-ignore
export const jestOnly = () => ({
  toBeOneOf: {
    passes: [[1, [2, 1]], [{ a: 1 }, new Set([{ a: 1 }])]], fails: [[1, ['1']], [1, []], [new Set([1]), [new Set([2])]]],
    says: 'expected 1 to be one of ["1"]', saysNot: 'expected 1 not to be one of [2, 1]',
    refusesArgument: { 'an array or a Set of options': [['a', 'ab']] },
  },
  toSatisfy: {
    passes: [[2, isEven], ['a', (text) => text]], fails: [[1, isEven]],
    says: 'expected 1 to satisfy [Function isEven]', saysNot: 'expected 2 not to satisfy [Function isEven]',
    refusesArgument: { 'a predicate function': [[1, true]], 'a function that does not return a promise': [[1, async () => false]] },
  },
  toHaveBeenCalledOnce: {
    passes: [[called([])]], fails: [[called([1], [2])], [called()]], refuses: { 'a mock function': [[() => {}], [null]] },
    says: 'expected the mock to have been called once, but it was called 2 times\n\nCalls:\n  [1]\n  [2]',
    saysNot: 'expected the mock not to have been called once, but it was called once\n\nCalls:\n  []',
  },
  toHaveBeenCalledExactlyOnceWith: {
    passes: [[called([1]), 1], [called([1, 'a']), 1, expect.any(String)]],
    fails: [[called([1, 2]), 1], [called([1], [1]), 1], [called()], [called([1]), 1, undefined], [called([new Set([1])]), new Set([2])]],
    says: 'expected the mock to have been called once, with [1], but it was called once\n\nDifferences:\n  [1]: 2 should not be there',
    saysNot: 'expected the mock not to have been called once, with [1], but it was called once\n\nCalls:\n  [1]',
    refuses: { 'a mock function': [[() => {}]] },
  },
  toHaveBeenCalledBefore: {
    passes: [inOrder('aba'), [...inOrder('a'), false]], fails: [inOrder('bab'), inOrder('a'), [...inOrder('b'), false], [...inOrder(''), false]],
    says: 'expected the mock to have been called before the other, but the other was called first',
    saysNot: 'expected the mock not to have been called before the other, but it was called first',
    ...ofOrder(),
  },
  toHaveBeenCalledAfter: {
    passes: [inOrder('bab'), [...inOrder('b'), false]], fails: [inOrder('a'), inOrder('aba'), inOrder('b'), [...inOrder('a'), false]],
    says: 'expected the mock to have been called after the other, but the other was never called',
    saysNot: 'expected the mock not to have been called after the other, but the other was called first',
    ...ofOrder(),
  },
})
