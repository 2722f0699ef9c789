// Gives one definition the signature and the docs of its declaration.
import { resultOf } from '../../analysis/index.js'
import { annotationOf, ts } from '../../compiler/index.js'
import { indentAt } from '../../project/lines.js'
import { freeName } from '../../project/source-text.js'
import type { Edits } from '../edits.js'
import { isJavaScript, semicolonOf, startWithComments } from '../layout.js'
import { CannotMove, type DeclaredCall, merged } from '../reading/declared-calls.js'
import type { Member } from '../reading/hand-written.js'
import type { Defined } from '../reading/survey.js'
import { annotate, printOverload } from './annotations.js'
import { withOwnContext } from './context.js'
import { type Doc, mergeDocs, NO_DOC, printDoc, readDoc, translated, writeDoc } from './doc-comment.js'
import type { Imports } from './imports.js'
import {
  type Leeway,
  overloadOf,
  parametersOf,
  retype,
  type Retyping,
  type Signature,
  spreadOver,
  typeParameterNames,
} from './retype.js'
import { addUntypedParameters, overloadDoc, tagNames, withTags } from './tags.js'
import { TypeWriter } from './type-writer.js'
import { retypeArgumentList, turnIntoSatisfies, wholeTypeOf } from './whole-type.js'

export interface Move {
  checker: ts.TypeChecker
  edits: Edits
  imports: Imports
  members: Member[]
  calls: DeclaredCall[]
  leeway: Leeway
}

/** The function that is written out in the source, unless a call makes the matcher. */
export function functionOf({ definition: { trail } }: Defined): ts.FunctionLikeDeclaration | undefined {
  const last = trail.at(-1)
  if (last && ts.isFunctionDeclaration(last) && !last.body) {
    const siblings: ts.Node[] = []
    ts.forEachChild(last.parent, (node) => void siblings.push(node))
    return siblings
      .filter(ts.isFunctionDeclaration)
      .find(({ name, body }) => body && name?.text === last.name?.text)
  }
  const isFunction =
    last &&
    (ts.isFunctionDeclaration(last) ||
      ts.isMethodDeclaration(last) ||
      ts.isFunctionExpression(last) ||
      ts.isArrowFunction(last))
  return isFunction ? last : undefined
}

/** The statement or the member above which its docs stand. */
export function holderOf(node: ts.Node): ts.Node {
  const { parent } = node
  return ts.isSourceFile(parent) || ts.isBlock(parent) || ts.isObjectLiteralExpression(parent)
    ? node
    : holderOf(parent)
}

export function moveTo(defined: Defined, move: Move): void {
  const { checker, edits, imports, calls, leeway } = move
  const fn = functionOf(defined)
  if (calls.length === 0) {
    const holder = holderOf(defined.definition.trail.at(-1) ?? defined.registered.declaration)
    const docs = move.members
      .filter(({ node }) => ts.isTypeElement(node))
      .map(({ node }) => translated(readDoc(node), new Map()))
    return writeDoc(edits, holder, docs.reduce(mergeDocs, readDoc(holder)))
  }
  if (!fn) {
    if (!takesSameArguments(checker, defined, calls))
      throw new CannotMove('another function makes it, so it has no parameter list of its own to annotate')
    const holder = holderOf(defined.definition.trail.at(-1) ?? defined.registered.declaration)
    const { description, tags, remarks } = docsOf(calls, [])
    // In JavaScript, a parameter's tag is valid only on a function.
    const others = tags.filter((tag) => !isJavaScript(holder.getSourceFile()) || !tag.startsWith('@param'))
    return writeDoc(edits, holder, mergeDocs(readDoc(holder), { description, tags: others, remarks }))
  }

  const writer = new TypeWriter(checker, imports, fn, receivedNameOf(checker, fn, calls))
  const retyping = { checker, writer, fn, leeway }
  const inJavaScript = isJavaScript(fn.getSourceFile())
  const holder = holderOf(fn)
  const own = readDoc(holder)
  const ownNames = parametersOf(fn).map(({ name }) => (ts.isIdentifier(name) ? name.text : ''))

  if (defined.definition.signatures.length > 1) {
    if (!takesSameArguments(checker, defined, calls))
      throw new CannotMove('its definition has other overloads than its declaration')
    const first = holderOf(defined.definition.trail.at(-1) ?? fn)
    return writeDoc(edits, first, mergeDocs(readDoc(first), { ...docsOf(calls, ownNames), tags: [] }))
  }
  if (calls.length > 1 && ts.isFunctionDeclaration(fn)) return addOverloads(defined, fn, retyping, move)

  const joined = merged(calls)
  const whole = wholeTypeOf(fn)
  if (whole && !inJavaScript && retypeArgumentList(whole, joined, retyping, edits)) {
    return writeDoc(edits, holder, mergeDocs(own, docsOf(joined, ownNames)))
  }
  const [call] = joined
  const retyped = call && joined.length === 1 ? retype(retyping, call) : spreadOver(retyping, joined)
  const signature = withOwnContext(retyped, fn, checker, imports, defined.host)
  if (!inJavaScript) {
    annotate(edits, fn, signature)
    if (whole) turnIntoSatisfies(edits, fn, whole)
    const names = joined.length === 1 ? signature.parameters.map(({ name }) => name) : ownNames
    return writeDoc(edits, holder, mergeDocs(own, docsOf(joined, names)))
  }
  const names = tagNames(signature, call?.parameters.map(({ name }) => name) ?? [])
  const tags = own.tags.map((tag) => tag.replace(/^@type\b/, '@satisfies'))
  addUntypedParameters(edits, fn, signature)
  writeDoc(
    edits,
    holder,
    withTags(mergeDocs({ ...own, tags }, docsOf(joined, joined.length === 1 ? names : [])), signature, names),
  )
}

/** `names` is the definition's name for each parameter, the received value first. */
function docsOf(calls: DeclaredCall[], names: string[]): Doc {
  const docs = calls.flatMap(({ documented, parameters }) => {
    const renamed = new Map(parameters.map(({ name }, index) => [name, names[index + 1] || name]))
    return documented.map((node) => translated(readDoc(node), renamed))
  })
  // Each merge puts the new text first.
  return docs.reduceRight(mergeDocs, NO_DOC)
}

function receivedNameOf(
  checker: ts.TypeChecker,
  fn: ts.FunctionLikeDeclaration,
  calls: DeclaredCall[],
): string {
  const own = typeParameterNames(checker, fn)
  const [received] = parametersOf(fn)
  const annotation = received && annotationOf(received)?.getText()
  if (annotation && own.includes(annotation)) return annotation
  const taken = [
    ...own,
    ...calls.flatMap(({ typeParameters }) => typeParameters.map(({ name }) => name.text)),
  ]
  return freeName('T', (name) => taken.includes(name))
}

function takesSameArguments(
  checker: ts.TypeChecker,
  { definition }: Defined,
  calls: DeclaredCall[],
): boolean {
  const print = (type: ts.Type, isOptional: boolean, isRest: boolean): string =>
    [checker.typeToString(isOptional ? type.getNonNullableType() : type), isOptional, isRest].join()
  const own = definition.signatures.map(({ parameters }) =>
    parameters.slice(1).map((symbol) => {
      const node =
        symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration)
          ? symbol.valueDeclaration
          : undefined
      return print(
        checker.getTypeOfSymbol(symbol),
        node ? checker.isOptionalParameter(node) : false,
        node?.dotDotDotToken !== undefined,
      )
    }),
  )
  const declared = calls.map(({ parameters }) =>
    parameters.map(({ types: [type], isOptional, isRest }) =>
      print(type ? checker.getTypeFromTypeNode(type.node) : checker.getAnyType(), isOptional, isRest),
    ),
  )
  const startsWithRest = definition.signatures.some(({ declaration }) =>
    declaration?.parameters[0]?.getText().startsWith('...'),
  )
  return !startsWithRest && JSON.stringify(own) === JSON.stringify(declared)
}

function addOverloads(
  { definition }: Defined,
  fn: ts.FunctionDeclaration,
  retyping: Retyping,
  { checker, edits, calls }: Move,
): void {
  const source = fn.getSourceFile()
  const indent = indentAt(source.text, fn.getStart())
  const [own] = definition.signatures
  const verdict = '{ pass: boolean; message: () => string }'
  const isAsync = own !== undefined && resultOf(checker, own, definition) === 'Promise<void>'
  const result = fn.type?.getText() ?? (isAsync ? `Promise<${verdict}>` : verdict)
  // An editor shows only an overload's own comment.
  const shared = { ...readDoc(fn), tags: [], remarks: [] }
  const texts = calls.flatMap((call) => {
    const signature: Signature = overloadOf(retyping, call)
    const declared = docsOf([call], [])
    const doc = declared.description ? declared : mergeDocs(declared, shared)
    if (isJavaScript(source)) return [...doc.remarks, printDoc(overloadDoc(doc, signature, result), indent)]
    return [...doc.remarks, printDoc(doc, indent), printOverload(fn, signature, result) + semicolonOf(source)]
  })
  edits.insert(
    source,
    startWithComments(fn),
    texts
      .filter(Boolean)
      .map((text) => `${text}\n${indent}`)
      .join(''),
  )
}
