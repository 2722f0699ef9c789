// Gives the types, symbols and signatures of TypeScript 7 the form that they have in 6.
import type TS from 'typescript'
import type { Signature, Symbol, Type } from '../checker.js'
import type * as Native from './api.js'
import { type Questions, remembered } from './questions.js'

/** Wraps each object once, so that wrappers can be compared, and finds the object behind a wrapper. */
class Wrappers<Inner extends object, Outer extends object> {
  private readonly outer = new Map<Inner, Outer>()
  constructor(private readonly create: (inner: Inner) => Outer) {}

  of = (inner: Inner): Outer => {
    const wrapper = this.outer.get(inner) ?? this.create(inner)
    this.outer.set(inner, wrapper)
    inners.set(wrapper, inner)
    return wrapper
  }
  maybe = (inner: Inner | undefined): Outer | undefined => inner && this.of(inner)
  // `of` stored it under this wrapper.
  inner = (wrapper: Outer): Inner => inners.get(wrapper) as Inner
}

const inners = new WeakMap<object, object>()

/** A node is its own. */
export function unwrapped(thing: object): object {
  return inners.get(thing) ?? thing
}

interface All {
  symbols: Wrappers<Native.Symbol, Symbol>
  signatures: Wrappers<Native.Signature, Signature>
  types: Wrappers<Native.Type, Type>
}

export function wrappersFor(checker: Native.Checker, questions: Questions): All {
  const ofType = <Value>(ask: (type: Native.Type) => Native.Request<Value>): ((type: Native.Type) => Value) =>
    questions.ofEach(ask)
  const symbolOf = ofType((type) => type.getSymbol.gen())
  const callsOf = ofType((type) => type.getCallSignatures.gen())
  const nonNullable = ofType((type) => type.getNonNullableType.gen())
  const constraintOf = ofType((type) => checker.getBaseConstraintOfType.gen(type))
  const property = remembered((name: string) => ofType((type) => type.getProperty.gen(name)))
  const parametersOf = questions.ofEach((signature: Native.Signature) => signature.getParameters.gen())
  const genericsOf = questions.ofEach((signature: Native.Signature) => signature.getTypeParameters.gen())
  const resultOf = questions.ofEach((signature: Native.Signature) => signature.getReturnType.gen())

  const symbols = new Wrappers((inner: Native.Symbol): Symbol => {
    let declarations: TS.Declaration[] | undefined
    return {
      name: inner.name,
      flags: inner.flags,
      // On demand, since each brings the syntax of its whole file.
      get declarations() {
        return (declarations ??= inner.declarations.flatMap((handle) => handle.resolve() ?? []))
      },
      get valueDeclaration() {
        return inner.valueDeclaration?.resolve()
      },
    }
  })

  const signatures: All['signatures'] = new Wrappers<Native.Signature, Signature>((inner) => ({
    get declaration() {
      return inner.declaration?.resolve()
    },
    get parameters() {
      return parametersOf(inner).map(symbols.of)
    },
    get typeParameters() {
      const list = genericsOf(inner)
      return list.length > 0 ? list.map(types.of) : undefined
    },
    getReturnType: () => types.of(resultOf(inner)),
  }))

  const types: All['types'] = new Wrappers<Native.Type, Type>((inner) => ({
    flags: inner.flags,
    value: inner.value,
    get aliasSymbol() {
      return symbols.maybe(inner.getAliasSymbol())
    },
    get aliasTypeArguments() {
      return inner.getAliasTypeArguments().map(types.of)
    },
    get types() {
      return inner.getTypes().map(types.of)
    },
    get typeParameters() {
      return inner.getTypeParameters().map(types.of)
    },
    getSymbol: () => symbols.maybe(symbolOf(inner)),
    getProperty: (name: string) => symbols.maybe(property(name)(inner)),
    getProperties: () => inner.getProperties().map(symbols.of),
    getCallSignatures: () => callsOf(inner).map(signatures.of),
    getConstructSignatures: () => inner.getConstructSignatures().map(signatures.of),
    getNonNullableType: () => types.of(nonNullable(inner)),
    getStringIndexType: () => types.maybe(inner.getStringIndexType()),
    getNumberIndexType: () => types.maybe(inner.getNumberIndexType()),
    getConstraint: () => types.maybe(constraintOf(inner)),
    getBaseTypes: () => inner.getBaseTypes()?.map(types.of),
    isUnion(): this is { types: Type[] } {
      return inner.isUnionType()
    },
    isUnionOrIntersection(): this is { types: Type[] } {
      return inner.isUnionType() || inner.isIntersectionType()
    },
    isStringLiteral(): this is { value: string } {
      return inner.isStringLiteralType()
    },
    isNumberLiteral(): this is { value: number } {
      return inner.isNumberLiteralType()
    },
    isClassOrInterface(): this is { typeParameters: Type[] } {
      return inner.isClassOrInterface()
    },
  }))

  return { symbols, signatures, types }
}
