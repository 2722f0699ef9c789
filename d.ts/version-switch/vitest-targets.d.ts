// Vitest 5 dropped the export `bench`.
export * as bench from 'vitest'
// Vitest 5 added the export `MatchersObject`.
export * as MatchersObject from 'vitest'
