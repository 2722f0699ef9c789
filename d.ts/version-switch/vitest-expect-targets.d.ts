// `equals` is a function in versions 3 and 4, so a namespace of that name disturbs nothing there.
export * as equals from '@vitest/expect'
