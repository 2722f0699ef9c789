// Compares declaration files by what they say, so that a formatter cannot make one stale.
import { ts } from '../compiler/index.js'

/** Layout, quotes, separators and plain comments do not count. Nor does the order of members, or of a union. */
export function saysTheSame(a: string, b: string): boolean {
  return a === b || gistOfFile(a) === gistOfFile(b)
}

function gistOfFile(text: string): string {
  const source = ts.parse('/gist.d.ts', text)
  const references = [...source.typeReferenceDirectives, ...source.referencedFiles].map(
    ({ fileName }) => fileName,
  )
  return JSON.stringify([references.sort(), source.statements.map(gistOf).sort()])
}

function gistOf(node: ts.Node): string {
  if (ts.isParenthesizedTypeNode(node)) return gistOf(node.type)
  if (ts.isIdentifier(node) || ts.isStringLiteral(node) || ts.isNumericLiteral(node)) {
    const isName = ts.isIdentifier(node) || ts.isTypeElement(node.parent)
    return isName ? `name ${JSON.stringify(node.text)}` : `${node.kind} ${JSON.stringify(node.text)}`
  }
  if (ts.isTemplateLiteralToken(node)) return `${node.kind} ${JSON.stringify(node.text)}`
  const record = recordOf(node)
  if (record) return `record(${record.map(gistOf).join()})`
  const children: ts.Node[] = []
  ts.forEachChild(node, (child) => void children.push(child))
  const isList = ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)
  if (isList && children.length === 1) return children.map(gistOf).join()

  // The sort is stable, so overloads stay in their order.
  const parts = children.map((child) => ({ gist: gistOf(child), key: keyOf(child) }))
  if (ts.isUnionTypeNode(node) || ts.isModuleBlock(node)) parts.sort((a, b) => compare(a.gist, b.gist))
  else parts.sort((a, b) => compare(a.key, b.key))
  const docs = ts.isTypeElement(node) ? docsIn(node.getFullText()) : ''
  return `${node.kind}${docs}${keywordsOf(node, children)}(${parts.map(({ gist }) => gist).join()})`
}

/** The key and the value of a `Record`, or of a lone index signature: TypeScript 7 and 6 so write one JSDoc type. */
function recordOf(node: ts.Node): readonly ts.Node[] | undefined {
  if (ts.isTypeReferenceNode(node))
    return node.typeName.getText() === 'Record' ? node.typeArguments : undefined
  const [member, second] = ts.isTypeLiteralNode(node) ? node.members : []
  const isRecord =
    member && !second && ts.isIndexSignatureDeclaration(member) && member.getText().startsWith('[')
  return isRecord ? [...member.parameters.flatMap(({ type }) => type ?? []), member.type] : undefined
}

/** The name of a member. Any other child keeps its place. */
function keyOf(node: ts.Node): string {
  return ts.isTypeElement(node) && node.name ? gistOf(node.name) : ''
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/** What a node says outside its children, such as `keyof` or `typeof`. */
function keywordsOf(node: ts.Node, children: ts.Node[]): string {
  if (children.length === 0 && !ts.isTypeLiteralNode(node)) return node.getText().replace(/[\s;]/g, '')
  const { text } = node.getSourceFile()
  const starts = [node.getStart(), ...children.map(({ end }) => end)]
  const gaps = starts.map((start, index) => text.slice(start, children[index]?.pos ?? node.end))
  return gaps.join(' ').replace(/\/\*[^]*?\*\/|\/\/.*|\W/g, '')
}

function docsIn(text: string): string {
  return (text.match(/\/\*\*[^]*?\*\//g) ?? []).join('').replace(/[\s*]+/g, ' ')
}
