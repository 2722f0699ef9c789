import { beforeAll, describe, expect, test } from 'vitest'
import { casesIn, outcomeOf } from '../support/outcomes.js'

describe.each(['vitest3', 'vitest4', 'vitest5'])('%s', (host) => {
  let tests, output
  beforeAll(async () => {
    ;({ tests, output } = await outcomeOf(host, casesIn('vitest-modes')))
  })
  const failuresOf = (title) =>
    tests[title].messages.map((message) => message.split('\n')[0].replace(/^\w*Error: /, ''))

  test('expect.soft records one failure for each assertion', () => {
    expect(failuresOf('soft: one assertion and one failure each')).toEqual([
      'expected 0 to be greater than 1',
      'expected 9 not to be divisible by 3',
      'expected false to be true after 1',
    ])
  })

  test('expect.poll', () => {
    expect(tests['poll: retries until it passes'].status).toBe('passed')
    expect(tests['poll: gives up'].status).toBe('failed')
    expect(output).toMatch(/^(Caused by: )?Error: expected 11 to be divisible by 3/m)
  })

  test("test.concurrent with the context's expect", () => {
    expect(tests['concurrent: slow and right'].status).toBe('passed')
    expect(tests['concurrent: quick and negated'].status).toBe('passed')
    expect(failuresOf('concurrent: wrong')).toEqual(['expected false to be true after 10'])
  })

  test('a label is kept wherever the host hands it to custom matchers', () => {
    const label = host === 'vitest3' ? '' : 'total: '
    expect(failuresOf('label on a plain custom matcher')).toEqual([`${label}plain`])
    expect(failuresOf('label')).toEqual([
      `${label}expected 10 to be divisible by 3`,
      `${label}expected { a: 1, savedAt: null } to deeply equal { a: 2, savedAt: null }`,
      `${label}toBeDivisibleBy needs a number, but received "9"`,
      `${label}expected false to be true after 1`,
    ])
  })
})
