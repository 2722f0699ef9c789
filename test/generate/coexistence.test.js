import fs from 'node:fs'
import { expect, test } from 'vitest'
import { strictConfig } from '../support/typescript.js'
import {
  COMPANION,
  createProject,
  generate,
  namesIn,
  RESULT,
  setupFile,
  THOROUGH,
  typeErrors,
} from './support.js'

const HAND_WRITTEN = `import { defineMatchers, type MatchersOf } from 'matchwright'
import { expect } from 'vitest'
export const matchers = defineMatchers({ toBeOdd: (received: number) => received % 2 === 1 })
expect.extend(matchers)
declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}`

test('names that the user or the host has typed are left to them', () => {
  const project = createProject({
    'jsconfig.json': strictConfig(THOROUGH),
    'matchers.ts': HAND_WRITTEN,
    'setup.js': setupFile(),
    'more.js': `import { expect } from 'vitest'
      expect.extend({ toBeOnHost: () => ${RESULT}, toBe: () => ${RESULT}, anything: () => ${RESULT} })`,
    'host.d.ts':
      "import 'vitest'\ndeclare module 'vitest' { interface Matchers<T = any> { toBeOnHost(size: number): void } }",
    'use.js': `import { expect } from 'vitest'
      expect(1).toBeOdd()
      expect(1).toBeAbove(0)
      expect(1).toBeOnHost(1)
      // @ts-expect-error -- checked by MatchersOf
      expect('1').toBeOdd()
      // @ts-expect-error -- checked by the companion
      expect(1).toBeAbove('0')`,
  })
  expect(generate(project).warnings).toEqual([
    expect.stringMatching(/^more\.js:2: anything replaces a built-in/),
    expect.stringMatching(/^more\.js:2: toBe replaces a built-in/),
  ])
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
  expect(typeErrors(project)).toEqual([])
})

test('a MatchersOf line added after the file was generated compiles beside it', () => {
  const project = createProject({
    'jsconfig.json': strictConfig(THOROUGH),
    'matchers.ts': HAND_WRITTEN.slice(0, HAND_WRITTEN.indexOf('declare module')),
  })
  generate(project)
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeOdd'])
  expect(typeErrors(project.add({ 'matchers.ts': HAND_WRITTEN }))).toEqual([])
})

test('with every name typed by hand, the file is needed only to attach the host', () => {
  const attached = createProject({ 'matchers.ts': `import 'matchwright/types/vitest'\n${HAND_WRITTEN}` })
  expect(generate(attached)).toMatchObject({ status: 'not-needed', typedElsewhere: 1 })
  expect(fs.existsSync(attached.path(COMPANION))).toBe(false)

  const detached = createProject({ 'matchers.ts': HAND_WRITTEN })
  expect(generate(detached)).toMatchObject({ status: 'written', declared: 0 })
  expect(detached.read(COMPANION)).toContain('<reference types="matchwright/types/vitest" />')
})

test('a package that declares its matchers without the received value is not guessed at', () => {
  const project = createProject({
    'node_modules/pack/package.json': { name: 'pack' },
    'node_modules/pack/index.d.ts': 'export declare function toBeSized(size: number): void',
    'setup.js': `import * as pack from 'pack'\n${setupFile()}expect.extend(pack)`,
  })
  expect(generate(project).warnings).toEqual([
    expect.stringMatching(/^setup\.js:13: These matchers are not declared as functions of a received value/),
  ])
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
})

test('the pack is left to its own entry, and is declared in full without it', () => {
  const setup =
    "import { expect } from 'vitest'\nimport { matchers } from 'matchwright/matchers'\nexpect.extend(matchers)\n"
  const withEntry = createProject({ 'setup.js': setup, 'entry.js': "import 'matchwright/vitest'" })
  expect(generate(withEntry)).toMatchObject({ status: 'not-needed', warnings: [] })

  const project = createProject({
    'jsconfig.json': strictConfig(THOROUGH),
    'setup.js': `${setup}
      expect([1]).toSatisfyAll((n) => n.toFixed() === '1')
      expect(1).not.fail('never')
      // @ts-expect-error -- the callback gets the list's elements
      expect([1]).toSatisfyAll((n) => n.length > 0)
      // @ts-expect-error -- wrong received value
      expect(1).toStartWith('a')`,
  })
  expect(generate(project)).toMatchObject({ typedElsewhere: 0, warnings: [] })
  expect(typeErrors(project)).toEqual([])
})

test('earlier output is never read: changes show, removed matchers go, and the rest is not rewritten', () => {
  const project = createProject({ 'a.js': setupFile('toBeA'), 'b.js': setupFile('toBeB') })
  generate(project)
  const { ino, mtimeMs } = fs.statSync(project.path(COMPANION))
  expect(generate(project).status).toBe('current')
  expect(fs.statSync(project.path(COMPANION))).toMatchObject({ ino, mtimeMs })

  project.add({ 'old/copy.d.ts': project.read(COMPANION), 'a.js': setupFile('toBeA', 'string'), 'b.js': '' })
  expect(generate(project).warnings).toEqual([
    expect.stringMatching(/^old\/copy\.d\.ts is another generated file/),
  ])
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeA'])
  expect(project.read(COMPANION)).toContain('(limit: string)')

  expect(generate(project.add({ 'a.js': '' })).status).toBe('written')
  expect(project.read(COMPANION)).not.toContain('toBe')
})
