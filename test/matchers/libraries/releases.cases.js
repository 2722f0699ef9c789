// Runs every matcher of the pack over the corpus, as each release has it and as the checkout does.
import { matchers } from 'matchwright/matchers'
import { expect, test } from 'vitest'
import { USES, VALUES } from './corpus.js'
// Written by test/matrix/libraries.test.js.
import { RELEASES } from './releases.js'
import { WRONG_PASSES } from './wrong-passes.js'

let state
expect.extend({
  toLendState() {
    state = { ...this }
    return { pass: true, message: () => '' }
  },
})
expect().toLendState()

/** The form of the assertion that passes: `name`, `not.name`, or neither. */
async function passingForm(pack, name, use) {
  try {
    return (await pack[name].call(state, ...use())).pass ? name : `not.${name}`
  } catch {
    return undefined
  }
}

const usesOf = (name) =>
  Object.entries(USES).find(([names]) => names.split(' ').includes(name))?.[1] ?? { alone: (x) => [x] }

const excused = new Set()

test.each(Object.keys(matchers))('%s passes what a release passed', async (name) => {
  const broken = []
  let passes = 0
  for (const [label, useOf] of Object.entries(usesOf(name))) {
    for (const [valueName, value] of Object.entries(VALUES)) {
      const use = () => useOf(value.make(1, 2), value.make(1, 2), value.make(2, 1), value)
      const now = await passingForm(matchers, name, use)
      for (const [release, pack] of Object.entries(RELEASES)) {
        const then = name in pack ? await passingForm(pack, name, use) : undefined
        if (then) passes++
        if (!then || then === now) continue
        const assertion = `${then} (${label}) on ${valueName}`
        const excuse = WRONG_PASSES.find(({ assertions }) => assertions.test(assertion))
        if (excuse) excused.add(excuse)
        else broken.push(`${release}: ${assertion} ${now ? 'fails' : 'is refused'}`)
      }
    }
  }
  expect(broken).toEqual([])
  expect(passes, 'The corpus has no use of this matcher').toBeGreaterThan(0)
})

test('each pass that is listed as wrong is one that a release had', () => {
  expect(WRONG_PASSES.filter((excuse) => !excused.has(excuse))).toEqual([])
})
