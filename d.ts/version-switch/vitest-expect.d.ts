// The same switch as vitest.d.ts beside it. Here the first module resolves only in versions 3 and 4.
// @ts-ignore -- TS2307 from version 5 on
export * from '@vitest/expect/dist/index.js'
// @ts-ignore -- TS2308 in versions 3 and 4
export * from './vitest-expect-targets.js'
