// npm start: installs the published files into two example projects, checks and runs them, and shows a failure.
import { consumer, installLocal, stage } from '../test/support/consumer.js'

const FAILING_TEST = `import { expect, test } from 'vitest'

test('the draft is saved', () => {
  const saved = { title: 'Helo', tags: ['news'], savedAt: new Date() }
  expect(saved).toEqualDraft({ title: 'Hello', tags: ['news'], savedAt: null })
})
`

async function step(title, running, expectedCode = 0) {
  console.log(`\n== ${title}`)
  const { code, output } = await running
  console.log(output.trim() || 'No errors.')
  if (code !== expectedCode) process.exit(1)
}

await stage()
installLocal()
const typescript = consumer('local').project('examples/typescript')
const javascript = consumer('local').project('jsdoc-examples/by-hand')

await step('examples/typescript: type check', typescript.tsc())
await step('examples/typescript: tests', typescript.vitest(['--reporter=verbose']))
await step('jsdoc-examples/by-hand: type check', javascript.tsc(['-p', 'jsconfig.json']))
await step('jsdoc-examples/by-hand: tests', javascript.vitest(['--reporter=verbose']))
typescript.add({ 'failing.test.ts': FAILING_TEST })
await step(
  'A failure, on purpose: toEqualDraft reuses toEqual and its diff',
  typescript.vitest(['failing']),
  1,
)
console.log('\nBoth examples work. The failure above was the intended one.')
