// Runs generated inputs through the pack and through jest-extended, which is only ever called.
import fs from 'node:fs'
import { expect, test } from '#host'
import fc from 'fast-check'
import * as extended from 'jest-extended'
import { inputs } from './inputs.js'
import { REASONS } from './reasons.js'

const SETTINGS = { seed: 26675, numRuns: 400 }
const theirs = Object.entries(extended).filter(([name]) => name !== 'default')
const seen = new Set()

// Most inputs fail, and nobody reads the stacks.
Error.stackTraceLimit = 0

expect.extend(Object.fromEntries(theirs.map(([name, matcher]) => [`${name}Extended`, matcher])))

async function outcome(name, [received, ...args]) {
  try {
    await expect(received)[name](...args)
    return 'passes'
  } catch (error) {
    if (error.matcherResult) return 'fails'
    return error.message.startsWith(`${name} needs`) ? 'refuses' : 'throws'
  }
}

for (const [name] of theirs) {
  test(name, async () => {
    const unexplained = []
    const agreed = new Set()
    for (const make of fc.sample(inputs[name], SETTINGS)) {
      const ours = await outcome(name, make())
      const other = await outcome(`${name}Extended`, make())
      expect(ours).not.toBe('throws')
      if (ours === other) agreed.add(ours)
      if (ours === other || (ours === 'refuses' && other === 'throws')) continue
      const row = make()
      if (row[0] instanceof Promise) row[0].catch(() => {})
      const reason = REASONS.find(
        ({ names, applies }) => names.test(name) && applies({ name, ours, theirs: other }, ...row),
      )
      if (reason) seen.add(reason.title)
      else unexplained.push(`${fc.stringify(row)}: the pack ${ours}, jest-extended ${other}`)
    }
    expect([...new Set(unexplained)].sort((a, b) => a.length - b.length).slice(0, 6)).toEqual([])
    // Inputs that only ever got one verdict would show nothing.
    expect(agreed.size).toBeGreaterThanOrEqual(/^(pass|fail)$/.test(name) ? 1 : 2)
  })
}

test('the page lists the reasons that were met, and no others', () => {
  const verdicts = fs
    .readFileSync('page.md', 'utf8')
    .split(/^## /m)
    .find((part) => part.startsWith('Where verdicts'))
  const listed = [...verdicts.matchAll(/^\| \*\*(.+?)\*\*/gm)].map(([, title]) => title)
  expect(listed.sort()).toEqual([...seen].sort())
})
