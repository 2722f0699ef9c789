// Gives the types, symbols and signatures of TypeScript 7 the form that they have in 6.
import type TS from 'typescript'
import type { Signature, Symbol, Type } from '../checker.js'
import type * as Native from './api.js'

/** Wraps each object once, so that wrappers can be compared, and finds the object behind a wrapper. */
export class Wrappers<Inner extends object, Outer extends object> {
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

/** Asks the other process once for each argument. */
export function remembered<Key, Value>(ask: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, { value: Value }>()
  return (key) => {
    const answer = answers.get(key) ?? { value: ask(key) }
    answers.set(key, answer)
    return answer.value
  }
}

/** The same for a list, whose new arguments go in one request. */
export function batched<Key, Value>(ask: (keys: Key[]) => Value[]): (keys: readonly Key[]) => Value[] {
  const answers = new Map<Key | undefined, Value>()
  return (keys) => {
    const fresh = keys.filter((key) => !answers.has(key))
    if (fresh.length > 0) ask(fresh).forEach((value, index) => answers.set(fresh[index], value))
    // Each key has an answer by now.
    return keys.map((key) => answers.get(key) as Value)
  }
}

interface Context {
  checker: Native.Checker
  symbols: Wrappers<Native.Symbol, Symbol>
  signatures: Wrappers<Native.Signature, Signature>
  types: Wrappers<Native.Type, Type>
}

/** Declarations are fetched on demand, since each brings the syntax of its whole file. */
export function wrapSymbol(inner: Native.Symbol): Symbol {
  let declarations: TS.Declaration[] | undefined
  return {
    name: inner.name,
    flags: inner.flags,
    get declarations() {
      return (declarations ??= inner.declarations.flatMap((handle) => handle.resolve() ?? []))
    },
    get valueDeclaration() {
      return inner.valueDeclaration?.resolve()
    },
  }
}

export function wrapSignature(inner: Native.Signature, { symbols, types }: Context): Signature {
  let parameters: Symbol[] | undefined
  return {
    get declaration() {
      return inner.declaration?.resolve()
    },
    get parameters() {
      return (parameters ??= inner.getParameters().map(symbols.of))
    },
    get typeParameters() {
      const list = inner.getTypeParameters()
      return list.length > 0 ? list.map(types.of) : undefined
    },
    getReturnType: () => types.of(inner.getReturnType()),
  }
}

export class WrappedType implements Type {
  readonly flags: number
  readonly value: unknown
  readonly getProperty: Type['getProperty']

  constructor(
    private readonly inner: Native.Type,
    private readonly all: Context,
  ) {
    this.flags = inner.flags
    this.value = inner.value
    this.getProperty = remembered((name) => all.symbols.maybe(inner.getProperty(name)))
  }

  get aliasSymbol(): Symbol | undefined {
    return this.all.symbols.maybe(this.inner.getAliasSymbol())
  }
  get aliasTypeArguments(): Type[] {
    return this.inner.getAliasTypeArguments().map(this.all.types.of)
  }
  get types(): Type[] {
    return this.inner.getTypes().map(this.all.types.of)
  }
  get typeParameters(): Type[] {
    return this.inner.getTypeParameters().map(this.all.types.of)
  }
  getSymbol(): Symbol | undefined {
    return this.all.symbols.maybe(this.inner.getSymbol())
  }
  getProperties(): Symbol[] {
    return this.inner.getProperties().map(this.all.symbols.of)
  }
  getCallSignatures(): Signature[] {
    return this.inner.getCallSignatures().map(this.all.signatures.of)
  }
  getConstructSignatures(): Signature[] {
    return this.inner.getConstructSignatures().map(this.all.signatures.of)
  }
  getNonNullableType(): Type {
    return this.all.types.of(this.inner.getNonNullableType())
  }
  getStringIndexType(): Type | undefined {
    return this.all.types.maybe(this.inner.getStringIndexType())
  }
  getNumberIndexType(): Type | undefined {
    return this.all.types.maybe(this.inner.getNumberIndexType())
  }
  getConstraint(): Type | undefined {
    return this.all.types.maybe(this.all.checker.getBaseConstraintOfType(this.inner))
  }
  getBaseTypes(): Type[] | undefined {
    return this.inner.getBaseTypes()?.map(this.all.types.of)
  }
  isUnion(): this is { types: Type[] } {
    return this.inner.isUnionType()
  }
  isUnionOrIntersection(): this is { types: Type[] } {
    return this.inner.isUnionType() || this.inner.isIntersectionType()
  }
  isStringLiteral(): this is { value: string } {
    return this.inner.isStringLiteralType()
  }
  isNumberLiteral(): this is { value: number } {
    return this.inner.isNumberLiteralType()
  }
  isClassOrInterface(): this is { typeParameters: Type[] } {
    return this.inner.isClassOrInterface()
  }
}
