// What a matcher leaves behind: in memory, in snapshots and in stacks. Every test passes.
import v8 from 'node:v8'
import vm from 'node:vm'
import { defineMatchers } from 'matchwright'

v8.setFlagsFromString('--expose-gc')
const collect = vm.runInNewContext('gc')

expect.extend(
  defineMatchers({
    async toHoldBytes(download, ms) {
      if (ms) await globalThis.pause(ms)
      return { pass: download.bytes.length > 0, actual: download, expected: 'bytes' }
    },
  }),
)

test('an async assertion that has passed lets go of its value', async () => {
  const kept = []
  const uses = {
    'awaited after it ended': async (value) => {
      const assertion = expect(value).toHoldBytes()
      await globalThis.pause(5)
      await assertion
    },
    'awaited while it runs': async (value) => {
      const assertion = expect(value).toHoldBytes(10)
      await globalThis.pause(1)
      await assertion
    },
    'never awaited': (value) => void expect(value).toHoldBytes(1),
    'with its promise kept': (value) => void kept.push(expect(value).toHoldBytes(1)),
  }
  // Vitest itself keeps the value under .resolves until the test ends.
  if (!globalThis.vi)
    uses['under .resolves'] = (value) => expect(Promise.resolve(value)).resolves.toHoldBytes(1)
  const references = await Promise.all(
    Object.entries(uses).map(async ([name, use]) => {
      const value = { bytes: [1] }
      await use(value)
      return [name, new WeakRef(value)]
    }),
  )
  await globalThis.pause(30)
  collect()
  expect(references.filter(([, reference]) => reference.deref()).map(([name]) => name)).toEqual([])
  await Promise.all(kept)
})

test('a snapshot of a matcher does not depend on what it was compared with', () => {
  const third = expect.toBeDivisibleBy(3)
  expect([10]).not.toEqual([third])
  expect(third).toMatchInlineSnapshot(`toBeDivisibleBy<3>`)
  // In the very assertion that compares it.
  const holder = {
    get compared() {
      third.asymmetricMatch(10)
      return third
    },
  }
  expect(holder).toMatchInlineSnapshot(`
    {
      "compared": toBeDivisibleBy<3>,
    }
  `)
})

if (globalThis.vi?.defineHelper) {
  const check = (order) => (expect(order.due).toBe(0), true)
  expect.extend(
    defineMatchers({
      toBePaid: vi.defineHelper(check),
      toBePaidLater: vi.defineHelper(async (order) => check(await order)),
      toBeClosed(order) {
        return this.matchers.toBePaid(order)
      },
    }),
  )

  test('a failure in a helper starts at the assertion', async () => {
    const uses = [
      () => expect({ due: 1 }).toBePaid(),
      () => expect({ due: 1 }).not.toBePaidLater(),
      () => expect({ due: 1 }).toBeClosed(),
      () => expect([{ due: 1 }]).toEqual([expect.toBePaid()]),
    ]
    const lines = []
    for (const use of uses) {
      const { stack, actual } = await (async () => use())().catch((error) => error)
      expect(actual).toBe(1)
      const shown = stack.split('__VITEST_HELPER__').at(-1).match(/at .*/g)
      const first = shown.find((frame) => !/node_modules.(@?vitest|chai)|<anonymous>\)/.test(frame))
      lines.push(Number(/case\.test\.js:(\d+)/.exec(first)?.[1]))
    }
    expect(lines.map((line) => line - lines[0])).toEqual([0, 1, 2, 3])
  })
}
