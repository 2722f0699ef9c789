/* eslint-disable @typescript-eslint/ban-ts-comment -- only this form of comment survives into the declarations */

// Bun's matchers follow `T`, which inference would erase. The module is an ambient one, so naming it loads no file.
/** @ts-ignore -- it does not resolve without Bun's types, and then nothing uses this */
export type BunBuiltIns<T> = import('bun:test').Matchers<T>
