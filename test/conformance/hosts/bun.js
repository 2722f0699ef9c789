export { describe, expect, mock, test } from 'bun:test'
export const host = 'bun'
