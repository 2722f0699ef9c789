import type { ts } from '../../compiler/index.js'
import type { Meaning } from './names.js'
import type { TypeSyntax } from './syntax.js'

/** What each type parameter in scope is written as, by its name. `this` and `TYPE_ARGUMENT` are keys too. */
export type Bindings = ReadonlyMap<string, string | (() => string)>

/** The type argument of a TiedSet's call. */
export const TYPE_ARGUMENT = '#typeArgument'

export function boundTo(bindings: Bindings, name: string): string | undefined {
  const bound = bindings.get(name)
  return typeof bound === 'function' ? bound() : bound
}

/** What copying a type needs of the writer, which in turn copies types. */
export interface TypePrinter {
  syntax: TypeSyntax
  bind(parameters: readonly ts.TypeParameterDeclaration[], outer: Bindings): Bindings
  print(node: ts.Node, bindings: Bindings): string
  printMember(node: ts.TypeNode, bindings: Bindings, isOptional: boolean): string
  computedKey(meaning: Meaning | undefined, written: string): string | undefined
}
