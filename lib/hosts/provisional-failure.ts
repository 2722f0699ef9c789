import type { PendingAssertion } from './host.js'

/**
 * For when the runner cannot be made to wait: files the failure at once, and withdraws it when the assertion has
 * passed or its failure has been handled. `file` returns the function that withdraws.
 */
export function fileProvisionally(assertion: PendingAssertion, file: (problem: Error) => () => void): void {
  let withdraw: (() => void) | undefined
  assertion.claimed = true
  assertion.onChange = () => {
    withdraw?.()
    const problem = assertion.problem()
    withdraw = problem && file(problem)
  }
  assertion.onChange()
}

export function remove(list: unknown[], member: unknown): void {
  if (list.includes(member)) list.splice(list.indexOf(member), 1)
}
