// A TypeScript package of CommonJS modules, which declares its matchers for its own tests with `MatchersOf`.
import { defineMatchers, type MatchersOf } from 'matchwright'

// The other package has a type of this name too.
export interface Price {
  perWord: number
}

export enum Case {
  Lower = 'lower',
  Upper = 'upper',
}

declare global {
  interface Dictionary {
    words: string[]
  }
}

export const matchers = defineMatchers({
  toBeInCase: (text: string, wanted: Case) => (wanted === Case.Lower) === (text === text.toLowerCase()),
  toBeIn: (word: string, { words }: Dictionary) => words.includes(word),
  toEarn: (text: string, price: Price, total = 0) => text.split(' ').length * price.perWord === total,
  toSpell<Value extends object>(value: Value, key: keyof Value, word: string) {
    return this.matchers.toBe(value[key], word)
  },
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}
