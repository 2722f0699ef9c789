// Writes a signature as JSDoc tags.
import { ts } from '../../compiler/index.js'
import { freeName } from '../../project/source-text.js'
import type { Edits } from '../edits.js'
import { addParameters, bareParameterOf } from './annotations.js'
import { type Doc, type ParameterTag, parameterTag, printParameterTag } from './doc-comment.js'
import { isOptional, type Parameter, type Signature } from './retype.js'
import type { TypeParameter } from './type-writer.js'

/** `doc` with a typed tag for each parameter. The compiler pairs a destructured one with its tag by position. */
export function withTags(doc: Doc, { typeParameters, context, parameters }: Signature, names: string[]): Doc {
  const changes = ({ node, type, isOptional: wanted }: Parameter): boolean =>
    !node || type !== undefined || (wanted !== isOptional(node) && !node.initializer)
  const written = doc.tags.map(parameterTag)
  if (typeParameters.length === 0 && !parameters.some(changes) && written.every((tag) => !tag || tag.type))
    return doc

  const used = new Set<ParameterTag | undefined>()
  const tags = parameters.flatMap((parameter, index) => {
    const name = names[index] ?? parameter.name
    const own = written.find((tag) => tag?.name === name)
    const nested = written
      .filter((tag) => tag?.name.startsWith(`${name}.`))
      .filter((tag) => tag !== undefined)
    for (const tag of [own, ...nested]) used.add(tag)
    const type = typeOf(parameter, own)
    const hasBrackets = parameter.isOptional || parameter.node?.initializer !== undefined
    const label = !hasBrackets ? name : own?.label.startsWith('[') ? own.label : `[${name}]`
    const tag = { type, name, label, comment: own?.comment ?? '' }
    if (/^[oO]bject(?:\[\])?$/.test(type) && nested.every((each) => each.type))
      return [tag, ...nested].map(printParameterTag)
    // The compiler accepts a tag for a property only below a tag of the type `object`.
    const described = nested
      .filter(({ comment }) => comment.trim())
      .map((each) => `\n  \`${each.name}\`${each.comment}`)
    return printParameterTag({ ...tag, comment: tag.comment + described.join('') })
  })

  const others = doc.tags
    .map((tag, index) => ({ tag, parameter: written[index] }))
    .filter(({ parameter }) => !parameter || !used.has(parameter))
    // A tag that names no parameter is an error in checked JavaScript.
    .map(({ tag, parameter }) => (parameter ? `  \`${parameter.name}\`${parameter.comment}` : tag))
  const firstParameter = written.findIndex(Boolean)
  const at =
    firstParameter < 0 ? others.findLastIndex((tag) => /^@(?:template|this)\b/.test(tag)) + 1 : firstParameter
  return {
    ...doc,
    tags: others.toSpliced(
      at,
      0,
      ...typeParameters.map(printTemplate),
      ...(context ? [`@this {${context}}`] : []),
      ...tags,
    ),
  }
}

function typeOf({ type, isRest }: Parameter, own: ParameterTag | undefined): string {
  if (type === undefined) return own?.type ?? (isRest ? '...any' : 'any')
  return isRest ? type.replace(/^([\w$.]+)\[\]$/, '...$1') : type
}

function printTemplate({ name, constraint, fallback, isConst }: TypeParameter): string {
  const label = `${isConst ? 'const ' : ''}${fallback ? `[${name}=${fallback}]` : name}`
  return `@template ${constraint ? `{${constraint}} ` : ''}${label}`
}

/**
 * The name of each parameter in its tag. A destructured one keeps its existing tag's name, or else takes it from
 * `declared`.
 */
export function tagNames({ parameters }: Signature, declared: string[]): string[] {
  const taken = parameters.map(({ name }) => name)
  return parameters.map(({ node, name }, index) => {
    if (name && !name.startsWith('[')) return name
    const documented = node && ts.getJSDocParameterTags(node)[0]?.name.getText()
    return (
      documented ||
      freeName(name ? 'args' : (declared[index - 1] ?? 'received'), (each) => taken.includes(each))
    )
  })
}

export function addUntypedParameters(
  edits: Edits,
  fn: ts.FunctionLikeDeclaration,
  { parameters }: Signature,
): void {
  const bare = parameters.length > 1 ? bareParameterOf(fn) : undefined
  if (bare) edits.insert(fn.getSourceFile(), bare.getStart(), '(')
  addParameters(edits, fn, parameters, ({ name, isRest }) => `${isRest ? '...' : ''}${name}`)
  if (bare) edits.insert(fn.getSourceFile(), bare.end, ')')
}

export function overloadDoc(doc: Doc, signature: Signature, result: string): Doc {
  const parameters = signature.parameters.map((parameter) => ({ ...parameter, node: undefined }))
  const { tags } = withTags(doc, { typeParameters: [], parameters }, [])
  const [typed, others] = [true, false].map((wanted) =>
    tags.filter((tag) => tag.startsWith('@param') === wanted),
  )
  return {
    ...doc,
    tags: [
      ...(others ?? []),
      ...signature.typeParameters.map(printTemplate),
      '@overload',
      ...(typed ?? []),
      `@returns {${result}}`,
    ],
  }
}
