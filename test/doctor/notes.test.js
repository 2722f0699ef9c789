// Mistakes that neither the compiler nor a passing run shows. Each test has many forms in one project.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { CODES } from '../../lib/tools/doctor/wording/messages.ts'
import { consumer } from '../support/consumer.js'
import { root } from '../support/run.js'
import { inProcess } from './mend.js'
import { HAND_WRITTEN, tsconfig } from './support.js'

const BARE = { 'package.json': HAND_WRITTEN['package.json'], 'tsconfig.json': tsconfig() }

/** Doctor reports `code` on the lines of `text` that end in "// !", and on no other. */
async function expectMarked(code, text) {
  const { findings } = await inProcess.doctor(consumer('local').project(BARE, { 'a.test.ts': text }))
  const marked = text
    .split('\n')
    .flatMap((line, index) => (line.endsWith('// !') ? `a.test.ts:${index + 1}` : []))
  const found = findings.filter((finding) => finding.code === code)
  expect(found.map(({ place }) => place).sort()).toEqual(marked.sort())
  return found
}

test('an async matcher that nobody awaits', async () => {
  const found = await expectMarked(
    'unawaited-matcher',
    `import 'matchwright/vitest'
    import { expect, test } from 'vitest'
    const result = { pass: true, message: () => '' }
    const later = () => Promise.resolve(result)
    expect.extend({ async toLoad() { return result }, toArrive: () => later(), toStay: () => result })
    declare module 'vitest' { interface Matchers { toLoad(): void; toArrive(): Promise<void>; toStay(): void } }
    test('a', async () => {
      expect(1).toLoad() // !
      expect.soft(1).not.toArrive() // !
      expect(later()).toResolve() // !
      Date.now() > 0 && expect(1).toLoad() // !
      ;[1].forEach((each) => expect(each).toLoad()) // !
      expect(1).toStay()
      expect('ab').toStartWith('a')
      await expect(1).toLoad()
      await Promise.all([1].map((each) => expect(each).toArrive()))
      void expect(1).toLoad()
      const kept = expect(1).toArrive()
      await kept
      return expect(1).toLoad()
    })
    test('b', () => expect(1).toLoad())`,
  )
  expect(found.every(({ isNote }) => isNote)).toBe(true)
})

test('a result that is taken for a boolean', async () => {
  const found = await expectMarked(
    'result-as-boolean',
    `import { defineMatchers } from 'matchwright'
    import { expect } from 'vitest'
    expect(1).toBe(1)
    export const matchers = defineMatchers({
      toBeWrong(value: number, list: number[]) {
        const first = this.matchers.toBe(value, 1)
        const results = list.map((each) => this.matchers.toBe(each, 1))
        const { matchers } = this
        void (this.matchers.toBe(value, 1) && value) // !
        void (matchers.toBe(value, 1) || value) // !
        void !first // !
        if (value > 0 && this.matchers.toBe(value, 2)) return true // !
        void (this.all(results) ? 1 : 2) // !
        void results.every(Boolean) // !
        void results.some((each) => each) // !
        return list.every((each) => this.matchers.toBe(each, 1)) // !
      },
      toBeRight(value: number, list: number[]) {
        const first = this.matchers.toBe(value, 1)
        const perhaps = value > 0 && this.matchers.toBe(value, 1)
        const results = list.map((each) => this.matchers.toBe(each, 1))
        if (!first.pass) return first
        if (perhaps) return perhaps
        if (results.every((each) => each.pass) || list.every((each) => this.matchers.toBe(each, 1).pass)) return true
        return value > 1 ? this.any(results) : value < 0 || this.matchers.toBe(value, 0)
      },
    })
    export class Router {
      matchers = { toPath: (path: string) => path }
      has = (path: string) => !this.matchers.toPath(path)
    }`,
  )
  expect(found.every(({ isNote }) => isNote)).toBe(true)
})

test("a definition in the runner's own type, behind MatchersOf", async () => {
  const found = await expectMarked(
    'unchecked-definition',
    `import 'matchwright/types/vitest'
    import type { MatchersObject, RawMatcherFn } from '@vitest/expect'
    import type { MatchersOf } from 'matchwright'
    import { expect } from 'vitest'
    const result = { pass: true, message: () => '' }
    const toBeLoose: RawMatcherFn = (_value: number, _limit: number) => result // !
    const toBeKept = ((_value: number, _limit: number) => result) satisfies RawMatcherFn
    const set = { toBeLoose, toBeKept }
    const hidden: MatchersObject = { toBeHidden: (_value: number) => result } // !
    expect.extend({ ...set, ...hidden })
    declare module 'matchwright' {
      interface Assertion<T> extends MatchersOf<typeof set, T> {}
      interface Assertion<T> extends MatchersOf<typeof hidden, T> {}
    }
    expect(1).toBeLoose('wrong')`,
  )
  expect(found.flatMap(({ facts }) => facts.names).sort()).toEqual(['toBeHidden', 'toBeLoose'])
})

test('a directive that a typed matcher leaves unused', async () => {
  const found = await expectMarked(
    'unused-directive',
    `import { expect } from 'vitest'
    expect.extend({ toExceed: () => ({ pass: true, message: () => '' }) })
    declare module 'vitest' { interface Matchers { toExceed(limit: number): void } }
    // @ts-expect-error // !
    expect(2).toExceed(1)
    expect(2)
      // @ts-expect-error // !
      .toExceed(1)
    // @ts-expect-error -- it has no type, // !
    // and this explains why

    expect(2).not.toExceed(3)
    // @ts-expect-error
    expect(2).toExceed('1')
    // @ts-expect-error
    export const unrelated = 1`,
  )
  expect(found.some(({ isNote }) => isNote)).toBe(false)
})

test.each([
  ['jest', '28.1.3', ['unsupported-runner']],
  ['jest', '29.0.0', []],
  ['vitest', '2.0.5', ['unsupported-runner']],
  ['vitest', '10.0.0', []],
])('%s %s', async (name, version, codes) => {
  const { findings } = await inProcess.doctor(
    consumer('local').project({
      'package.json': { devDependencies: { [name]: '*' } },
      [`node_modules/${name}/package.json`]: { name, version },
    }),
  )
  expect(findings).toMatchObject(codes.map((code) => ({ code, isNote: true, place: 'package.json' })))
})

test('the manual has a heading for each code, and for no other', () => {
  const page = fs.readFileSync(path.join(root, 'docs/troubleshooting.md'), 'utf8')
  expect(page.match(/(?<=^### `)[a-z-]+(?=`$)/gm).sort()).toEqual(CODES.toSorted())
})
