// What compiles under jest-extended 7 compiles under the pack, but for what the migration page lists.
import fs from 'node:fs'
import path from 'node:path'
import { transformSync } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { isFull } from '../support/combinations.js'
import { consumer } from '../support/consumer.js'
import { textOf } from '../support/manual.js'
import { errorsOf, strictConfig } from '../support/typescript.js'
import { callsOf, NAMES, signatures } from './switch-types/calls.js'
import { REASONS } from './switch-types/reasons.js'
import { PRELUDE } from './switch-types/values.js'

const ON_JEST = 'const mock = jest.fn\n'
/** Jest gets most of the calls, so it gets the quicker compiler. Vitest has TypeScript 6. */
const JEST_EXTENDED = {
  toolchain: 'jest30',
  compiler: isFull ? 'jest30' : 'typescript7',
  types: ['jest', 'jest-extended'],
  head: ON_JEST,
}
/** Vitest has its own of these, and `expect.fail` is Chai's. */
const isVitestsOwn = ({ name, code }) =>
  /^(toBeOneOf$|toSatisfy$|toHaveBeenCalled)/.test(name) || /^expect\.(not\.)?(fail|toBeNaN)\(/.test(code)
const ON_VITEST = "import { expect, vi } from 'vitest'\nconst mock = vi.fn\n"
const ASYMMETRIC_ON_VITEST =
  "declare module 'vitest' { interface AsymmetricMatchersContaining extends CustomMatchers<any> {} }\n"

/** For each entry: the project before the switch and after it, and the calls that it leaves out. */
const SWITCHES = {
  'matchwright/jest': {
    before: JEST_EXTENDED,
    after: { ...JEST_EXTENDED, types: ['matchwright/jest'] },
    skips: () => false,
  },
  'matchwright/vitest': {
    before: { toolchain: 'vitest4', types: ['jest-extended'], head: ON_VITEST + ASYMMETRIC_ON_VITEST },
    after: { toolchain: 'vitest4', types: ['matchwright/vitest'], head: ON_VITEST },
    // Most calls vary the arguments under a type argument, which is the same work on each host.
    skips: (call) => isVitestsOwn(call) || (call.typeArgument && !call.isUsual),
  },
}

/** The calls, each with the `error` that the compiler has for it, if any. */
async function compile({ toolchain, types, head, compiler = toolchain }, calls) {
  const top = head + PRELUDE
  const project = consumer(toolchain).project({
    'package.json': { type: 'module' },
    'tsconfig.json': strictConfig({ types, skipLibCheck: true }),
    'calls.ts': top + calls.map(({ code }) => `void (() => ${code})\n`).join(''),
  })
  const results = calls.map((call) => ({ ...call }))
  for (const error of errorsOf(await project.tsc([], consumer(compiler))).filter(
    (line) => !line.startsWith(' '),
  )) {
    const [, line, message] = /^calls\.ts\((\d+),\d+\): error (.*)/.exec(error) ?? []
    const call = results[line - top.split('\n').length]
    if (!call) throw new Error(`An error outside the calls: ${error}`)
    call.error ??= message
  }
  return results
}

const accepted = async (setup, calls) => (await compile(setup, calls)).filter(({ error }) => !error)

/** The calls, each with whether it `isRefused` when it runs. */
async function run(calls) {
  const stripped = new Map()
  const toJs = (code) => {
    if (!stripped.has(code))
      stripped.set(code, transformSync(`(${code})`, { loader: 'ts' }).code.replace(/;\n$/, ''))
    return stripped.get(code)
  }
  const project = consumer('jest30').project({
    'package.json': { jest: { transform: {}, setupFilesAfterEnv: ['matchwright/jest'] } },
    'refusals.test.js': fs.readFileSync(new URL('switch-types/refusals.js', import.meta.url)),
    'calls.json': calls.map(({ name, received, args }) => ({
      name,
      samples: [received, ...args].map(({ samples }) => samples.map(toJs)),
    })),
  })
  const { code, output } = await project.jest()
  expect(code, output).toBe(0)
  const refused = JSON.parse(project.read('refused.json'))
  return calls.map((call, at) => ({ ...call, isRefused: refused[at] }))
}

const declarations = () =>
  fs.readFileSync(path.join(consumer('jest30').dir, 'node_modules/jest-extended/types/index.d.ts'), 'utf8')
let calls

beforeAll(async () => {
  const text = declarations()
  const right = await accepted(
    JEST_EXTENDED,
    signatures((name) => text.includes(` ${name}<`)),
  )
  calls = right.flatMap(callsOf)
})

test('there are calls of every matcher that jest-extended declares', () => {
  const declared = new Set(declarations().match(/(?<=^ +)(to[A-Z]\w+|pass|fail)(?=[<(])/gm))
  expect(new Set(NAMES)).toEqual(declared)
  expect(new Set(calls.map(({ name }) => name))).toEqual(declared)
})

// Were it refused, every rejection of that matcher would be excused.
test('the usual call of each matcher is not refused', async () => {
  const usual = await run(calls.filter(({ isUsual, form }) => isUsual && form === 'negated'))
  expect(usual.length).toBeGreaterThanOrEqual(NAMES.length)
  expect(usual.filter(({ isRefused }) => isRefused).map(({ code }) => code)).toEqual([])
})

describe.each(Object.entries(SWITCHES))('%s', (_, { before, after, skips }) => {
  test('rejects only what the migration page lists', async () => {
    const tried = await accepted(
      before,
      calls.filter((call) => !skips(call)),
    )
    expect(tried.length).toBeGreaterThan(5000)
    const rejected = await run((await compile(after, tried)).filter(({ error }) => error))
    const reasons = Object.entries(REASONS)
    const unlisted = rejected.filter((call) => !reasons.some(([, applies]) => applies(call)))
    expect(unlisted.map(({ code, error }) => `${code}  ${error}`).join('\n')).toBe('')
    for (const [reason, applies] of reasons) {
      expect(textOf('docs/from-jest-extended.md')).toContain(`**${reason}**`)
      expect(rejected.some(applies), `${reason} is still a reason`).toBe(true)
    }
  })

  test('gives the results that callers use', async () => {
    const uses = [
      "((): never => expect(1).fail('why'))()",
      'expect(Promise.resolve()).toResolve().then(() => {})',
      'expect(Promise.resolve()).not.toReject() satisfies Promise<unknown>',
      "expect(Promise.resolve('a')).resolves.toStartWith('a') satisfies Promise<unknown>",
      'expect<Row>(typed<Row>()).toEqual<Row>({ id: expect.toBeEven(), name: expect.not.toBeEmpty() })',
    ].map((code) => ({ code }))
    expect(await compile(before, uses)).toEqual(uses)
    expect(await compile(after, uses)).toEqual(uses)
  })
})
