import path from 'node:path'
import ts from 'typescript'
import { isKnown, stringOf, UNKNOWN, valueOf, type Known } from './values.js'

/** A path written as a string, or in one of the usual ways of anchoring it at the config's own folder. */
export function pathOf(value: Known<ts.Expression>): Known<string> {
  if (!isKnown(value)) return value
  if (ts.isStringLiteralLike(value)) return value.text

  const here = path.dirname(value.getSourceFile().fileName)
  if (['__dirname', 'import.meta.dirname'].includes(value.getText())) return here
  if (ts.isPropertyAccessExpression(value) && value.name.text === 'pathname') {
    return urlPathOf(valueOf(value.expression), here)
  }
  if (!ts.isCallExpression(value)) return UNKNOWN

  const callee = value.expression.getText()
  const args = value.arguments.map((argument) => valueOf(argument))
  if (/^(url\.)?fileURLToPath$/.test(callee)) return urlPathOf(args[0], here)

  const parts = args.map(pathOf)
  if (!parts.every((part) => isKnown(part))) return UNKNOWN
  if (/^(path\.)?join$/.test(callee)) return path.join(...parts)
  if (/^(path\.)?resolve$/.test(callee)) return path.resolve(here, ...parts)
  if (callee === 'require.resolve' && parts[0] !== undefined) {
    return parts[0].startsWith('.') ? path.resolve(here, parts[0]) : parts[0]
  }
  return UNKNOWN
}

/** `new URL('./setup.ts', import.meta.url)` */
function urlPathOf(url: ts.Expression | undefined, here: string): Known<string> {
  if (!url || !ts.isNewExpression(url) || url.arguments?.[1]?.getText() !== 'import.meta.url') return UNKNOWN
  const relative = stringOf(url.arguments[0])
  return isKnown(relative) ? path.resolve(here, relative) : UNKNOWN
}
