// Plain JavaScript on each of the other hosts: `generate` types it, and `doctor` agrees with the compiler.
import { describe, expect, test } from 'vitest'
import * as apply from '../doctor/apply.js'
import { asking, expectMended } from '../doctor/mend.js'
import { jsconfig, vitestConfig } from '../doctor/support.js'
import { COMPANION, namesIn } from '../generate/support.js'
import { consumer } from '../support/consumer.js'

const hostsIn = (text) => text.match(/(?<=matchwright\/types\/)[\w-]+/g)
const set = (name) => `import { defineMatchers } from 'matchwright'
export const matchers = defineMatchers({
  /** @param {number} value @param {number} limit */
  ${name}: (value, limit) => value > limit,
})
`
const calls = (name) => `expect(2).${name}(1)
// @ts-expect-error -- the limit is a number
expect(2).not.${name}('3')
// @ts-expect-error -- and so is the received value
expect('2').${name}(1)
`
const registering = (module, from = './matchers.js') =>
  `${module ? `import { expect } from '${module}'` : ''}\nimport { matchers } from '${from}'\nexpect.extend(matchers)\n`

async function expectSound(project) {
  const [checked, diagnosis] = await Promise.all([
    project.tsc(['-p', 'jsconfig.json']),
    asking.doctor(project),
  ])
  expect(checked.output).toBe('')
  expect(diagnosis, diagnosis.output).toMatchObject({ findings: [], unchecked: [] })
}

test.each([
  ['playwright', '@playwright/test', 'node'],
  ['bun', 'bun:test', 'bun'],
  ['rstest', '@rstest/core', 'node'],
  ['expect', 'expect', 'node'],
  ['bun', undefined, 'bun', 'bun-types/test-globals'],
  ['rstest', undefined, '@rstest/core/globals'],
])('%s, with expect from %s', async (host, module, ...types) => {
  const project = consumer(host).project({
    'package.json': { type: 'module', devDependencies: { [module ?? 'typescript']: '*' } },
    'jsconfig.json': jsconfig({ types, lib: ['esnext', 'dom'] }),
    'matchers.js': set('toExceed'),
    'a.test.js': registering(module) + calls('toExceed'),
  })
  await expectMended(project, {
    symptom: "Property 'toExceed' does not exist",
    place: 'a.test.js:3',
    code: 'undeclared-matcher',
    facts: { names: ['toExceed'] },
    apply: apply.runCommand,
  })
  expect(hostsIn(project.read(COMPANION))).toEqual([host])
  expect(await project.matchwright(['generate', '--check'])).toMatchObject({ code: 0, stderr: '' })
})

describe('beside Vitest', () => {
  const project = (toolchain, files) =>
    consumer(toolchain).project({
      'package.json': { type: 'module', scripts: { test: 'vitest run' }, devDependencies: { vitest: '*' } },
      'jsconfig.json': jsconfig({ types: ['node'], lib: ['esnext', 'dom'] }),
      'vitest.config.js': vitestConfig({ include: ['*.test.js'], setupFiles: ['./setup.js'] }),
      'matchers.js': set('toExceed'),
      'setup.js': registering('vitest'),
      'a.test.js': `import { expect } from 'vitest'\n${calls('toExceed')}`,
      ...files,
    })
  const extended = (module, from) =>
    `import { expect as base } from '${module}'\nimport { extend } from 'matchwright'\nimport { matchers } from '${from}'\nexport const expect = extend(base, matchers)\n`
  const generate = async (subject) => {
    expect(await subject.matchwright(['generate'])).toMatchObject({ code: 0, stderr: '' })
    await expectSound(subject)
    return subject.read(COMPANION)
  }

  test('a matcher file that Playwright shares is typed on both', async () => {
    const shared = project('playwright', {
      'e2e/a.spec.js': registering('@playwright/test', '../matchers.js') + calls('toExceed'),
    })
    expect(hostsIn(await generate(shared))).toEqual(['vitest', 'playwright'])
  })

  test.each([
    ['playwright', '@playwright/test'],
    ['storybook11', 'storybook/test'],
  ])("matchers that only %s's extended expect has stay off Vitest's", async (toolchain, module) => {
    const text = await generate(
      project(toolchain, {
        'e2e/matchers.js': set('toTower'),
        'e2e/expect.js': extended(module, './matchers.js'),
        'e2e/a.spec.js': `import { expect } from './expect.js'\n${calls('toTower')}`,
      }),
    )
    expect([hostsIn(text), namesIn(text)]).toEqual([['vitest'], ['toExceed']])
  })

  test('a matcher that Vitest calls and only Playwright registers is a problem, though it compiles', async () => {
    const apart = project('playwright', {
      'setup.js': '',
      'a.test.js': "import { expect, test } from 'vitest'\ntest('a', () => expect(2).toExceed(1))",
      'e2e/a.spec.js': registering('@playwright/test', '../matchers.js'),
      'types.d.ts':
        "import 'vitest'\ndeclare module 'vitest' { interface Matchers { toExceed(limit: number): void } }",
    })
    await expectMended(apart, {
      check: 'vitest',
      symptom: 'Invalid Chai property: toExceed',
      place: 'a.test.js:2',
      code: 'registered-on-other-expect',
      facts: { registration: 'e2e/a.spec.js:3' },
      apply: (broken) => broken.add({ 'setup.js': registering('vitest') }),
    })
  })

  test('different matchers that both need the file are typed on both, with a warning', async () => {
    const mixed = project('playwright', {
      'e2e/matchers.js': set('toTower'),
      'e2e/a.spec.js': registering('@playwright/test'),
    })
    expect((await mixed.matchwright(['generate'])).stderr).toMatch(
      /Vitest and Playwright Test will be typed with matchers that only another runner registers/,
    )
  })
})
