import { declarationOf, definitionOf, SetReader, valueOf } from '../analysis/index.js'
import { ts } from '../compiler/index.js'

export interface NamedSet {
  declaration: ts.Node | undefined
  /** `getTrail` gives the declarations from the member to its function. */
  matchers: { name: string; getTrail: () => ts.Node[] }[]
}

/** Reads the set in `MatchersOf<typeof set, T>` from its syntax, since its type may be broken. */
export function setNamedBy(checker: ts.TypeChecker, argument: ts.TypeNode): NamedSet {
  const name = ts.isTypeQueryNode(argument) ? argument.exprName : undefined
  const declaration = name && declarationOf(checker, name)
  const reader = new SetReader(checker)
  // `import * as set` has no value of its own, and is read by its name.
  const value = (declaration && valueOf(declaration)) ?? (name && ts.isIdentifier(name) ? name : undefined)
  if (value) reader.read(value)
  const matchers = [...reader.matchers.values()].map((matcher) => ({
    name: matcher.name,
    getTrail: () => definitionOf(checker, matcher).trail,
  }))
  return { declaration, matchers }
}
