// Runs in Jest, on the calls in calls.json. It writes whether the pack refuses each, whatever its values hold.
/* global expect, jest, test */
const fs = process.getBuiltinModule('node:fs')

const evaluate = (code) => new Function('expect', 'jest', `return (${code})`)(expect, jest)
const combinations = ([first, ...rest]) =>
  first ? combinations(rest).flatMap((others) => first.map((sample) => [sample, ...others])) : [[]]

async function throws(action) {
  try {
    await action()
    return false
  } catch {
    return true
  }
}

/** A mismatch passes under `.not`. A refusal does not. */
async function isRefused({ name, samples }) {
  for (const combination of combinations(samples)) {
    const [received, ...args] = combination.map(evaluate)
    if (!(await throws(() => expect(received)[name](...args)))) return false
    if (!(await throws(() => expect(received).not[name](...args)))) return false
  }
  return true
}

test('records the refusals', async () => {
  const refused = []
  for (const call of JSON.parse(fs.readFileSync('calls.json', 'utf8'))) refused.push(await isRefused(call))
  fs.writeFileSync('refused.json', JSON.stringify(refused))
}, 600_000)
