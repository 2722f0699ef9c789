/** A reporter for node:test, which has no JSON one. */
export default async function* report(events) {
  const tests = []
  for await (const { type, data } of events) {
    if ((type !== 'test:pass' && type !== 'test:fail') || data.details.type === 'suite') continue
    const error = data.details.error?.cause ?? data.details.error
    const status = data.skip ? 'skipped' : error ? 'failed' : 'passed'
    tests.push({ title: data.name, status, messages: error ? [String(error.stack ?? error)] : [] })
  }
  yield JSON.stringify(tests)
}
