// Vitest 3 and 4 declare JestAssertion<T>, Vitest 5 JestAssertion<R, T>, and an augmentation must repeat the
// parameters exactly. This module lets both augmentations be written, with only the right one landing.
//
// Of two `export *` that give the same name, the first wins. So a name that this Vitest exports is Vitest's
// own, and augmenting it does nothing; a name that it lacks falls through to an alias of the whole module.
// docs/architecture.md has the table.
export * from 'vitest'
// @ts-ignore -- TS2308: one of the two names always clashes, which is the point
export * from './vitest-targets.js'
