// Writes one member of `Assertion<T>`.
import { ts } from '../../compiler/index.js'
import { at, describeDiagnostic, placeOf } from '../../project/place.js'
import { findMalformedTags, namesIn, refersToNothing } from './annotations.js'
import { type CallSignature, callSignatureOf } from './call-signature.js'
import {
  type Definition,
  definitionOf,
  isCallSiteForm,
  type RegisteredMatcher,
  resultOf,
} from '../../analysis/index.js'
import { docBlockOf, docParts } from './docs.js'
import { parametersOf } from './parameters.js'
import { propertyName } from '../../project/source-text.js'
import type { TypeWriter } from '../types/writer.js'

export interface Overload extends CallSignature {
  result: string
  docs: string[]
}

export interface Reading {
  overloads: Overload[]
  docs: string[]
  warnings: string[]
  /** The types that it takes from elsewhere, as written. */
  imports: string[]
  /** Whether it has the very types of its definition, so that the compiler can hold the two against each other. */
  isExact: boolean
  /** The function itself, or the nearest to it that is known. */
  node: ts.Node
}

const ANYTHING: Overload = { needs: 'unknown', head: '(...args: unknown[])', result: 'void', docs: [] }

/** No overloads means that the matcher gets no member; a warning then says why. */
export function readMatcher(
  checker: ts.TypeChecker,
  writer: TypeWriter,
  matcher: RegisteredMatcher,
  malformedDocs: ReadonlyMap<ts.JSDoc, ts.Diagnostic>,
): Reading {
  const definition = definitionOf(checker, matcher)
  const name = propertyName(matcher.name)
  const node =
    definition.trail.findLast((step) => !ts.isArrowFunction(step) && !ts.isFunctionExpression(step)) ??
    matcher.declaration
  if (definition.signatures.length === 0) {
    const [overloads, problem] = definition.isUntyped
      ? [[ANYTHING], 'has no type, so it is declared as taking anything. Give its function a type.']
      : [[], 'is not a function, so it is not declared.']
    return {
      overloads,
      docs: trailDocs(definition, undefined),
      warnings: [at(matcher, `${name} ${problem}`)],
      imports: [],
      isExact: false,
      node,
    }
  }

  const warnings: string[] = []
  const { copiesUsed } = writer
  let isPlain = definition.isAsWritten && definition.signatures.length === 1
  const overloads = definition.signatures.map((signature): Overload => {
    const parameters = parametersOf(checker, signature)
    const block = signature.declaration && docBlockOf(signature.declaration)
    const malformed = block && malformedDocs.get(block)
    if (malformed)
      warnings.push(`${describeDiagnostic(malformed, matcher.file)} Fix the doc comment of ${name}.`)
    for (const { annotation } of malformed ? [] : parameters) {
      const unknown = namesIn(annotation).find((name) => refersToNothing(checker, name))
      const message = `Cannot find the type ${unknown?.getText()}, so ${name} takes anything in its place.`
      if (unknown) warnings.push(at(placeOf(unknown), `${message} Import or define it.`))
    }
    isPlain &&=
      !signature.typeParameters && parameters[0]?.isRest === false && parameters.every(({ type }) => type)
    const result = resultOf(checker, signature, definition)
    const returns = result === 'Promise<void>' ? 'Promise<boolean>' : 'boolean'
    return {
      ...callSignatureOf(
        checker,
        writer,
        matcher.name,
        signature,
        parameters,
        definition.typeArgument,
        returns,
      ),
      result,
      docs: docParts(block, parameters[0]?.name),
    }
  })
  // A name that refers to nothing has been reported as that.
  for (const hidden of warnings.length > 0 ? [] : writer.unreachable) {
    const problem = writer.compilation.isStandalone
      ? 'cannot be copied and so goes unchecked. Write the type out without it.'
      : 'is not exported and so goes unchecked. Export it.'
    warnings.push(at(matcher, `The type of ${name} uses ${hidden}, which ${problem}`))
  }
  const imports = [...writer.imports].sort()
  const isExact = isPlain && warnings.length === 0 && writer.copiesUsed === copiesUsed
  writer.unreachable.clear()
  writer.imports.clear()
  return {
    overloads,
    docs: trailDocs(definition, definition.signatures[0]?.parameters[0]?.name),
    warnings,
    imports,
    isExact,
    node,
  }
}

/** It also groups the names in their annotations, each of which `readMatcher` looks up. */
export function findMalformedDocs(
  checker: ts.TypeChecker,
  matchers: RegisteredMatcher[],
): Map<ts.JSDoc, ts.Diagnostic> {
  const signatures = matchers.flatMap((matcher) => definitionOf(checker, matcher).signatures)
  const parameters = signatures.flatMap((signature) => parametersOf(checker, signature))
  checker.askTogether(parameters.flatMap(({ annotation }) => namesIn(annotation)))
  return findMalformedTags(
    signatures.flatMap(({ declaration }) => (declaration && docBlockOf(declaration)) ?? []),
  )
}

export function isDeclaredForCallSite(checker: ts.TypeChecker, matcher: RegisteredMatcher): boolean {
  return definitionOf(checker, matcher).signatures.some((signature) => isCallSiteForm(checker, signature))
}

/** The docs nearest to the set win. With overloads, the function's own docs are not those of any one call. */
function trailDocs({ trail }: Definition, received: string | undefined): string[] {
  return trail.map((node) => docParts(docBlockOf(node), received)).find((parts) => parts.length > 0) ?? []
}
