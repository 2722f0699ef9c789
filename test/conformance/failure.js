// eslint-disable-next-line no-control-regex -- colour codes start with the escape character
const COLOUR = /\u001B\[[\d;]*m/g

/** The error that `action` throws or rejects with. */
export async function failureOf(action) {
  try {
    await action()
  } catch (error) {
    return error
  }
  throw new Error(`This should have failed: ${action}`)
}

export async function messageOf(action) {
  return (await failureOf(action)).message.replace(COLOUR, '')
}

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms))

/** Registers with the host's own `expect.extend`, and gives the `expect` that has the matchers. */
export function extendPlainly(expect, matchers) {
  const returned = expect.extend(matchers)
  // In a browser, Storybook adds the asymmetric forms to another copy of its expect.
  const forms = globalThis[Symbol.for('asymmetric-matchers-object')]
  for (const name of Object.keys(matchers)) if (forms?.[name]) expect[name] ??= forms[name]
  return typeof returned === 'function' ? returned : expect
}
