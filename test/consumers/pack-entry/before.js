// What the host does before an entry is loaded. The test that uses this folder writes entry.js and known.js.
import { expect } from '#host'
import { matchers } from 'matchwright/matchers'
import { jestOnly } from './known.js'

/** How a matcher answers a few calls. Two matchers of one name word their failures differently. */
export function answersOf(anExpect, name) {
  const calls = [1, 'a', []].flatMap((value) => [
    () => anExpect(value)[name](value),
    () => anExpect(value).not[name](),
  ])
  return Promise.all(
    calls.map(async (call) => {
      try {
        await call()
        return 'passes'
      } catch (error) {
        return error.message
      }
    }),
  )
}

export const names = [...Object.keys(matchers), ...jestOnly]
export const builtIns = names.filter((name) => name in expect(1))
export const answersBefore = builtIns.map((name) => answersOf(expect, name))
export const failBefore = expect.fail

/** Another library has these, and they pass whatever they are given. */
export const taken = ['toBeSorted', ...jestOnly].filter((name) => !builtIns.includes(name))
expect.extend(
  Object.fromEntries(taken.map((name) => [name, () => ({ pass: true, message: () => 'theirs' })])),
)

export const WITH_FORM = [
  ...['toBeGreaterThan', 'toBeGreaterThanOrEqual', 'toBeLessThan', 'toBeLessThanOrEqual', 'toHaveLength'],
  ...['toBe', 'toStrictEqual', 'toMatchObject', 'toBeDefined', 'toBeTruthy', 'toBeFalsy'],
]
export const directBefore = WITH_FORM.map((name) => answersOf(expect, name))
/** The user has given one of those built-ins a form by hand. */
export const ownForm = (expect.toBeFalsy = () => expect.anything())
