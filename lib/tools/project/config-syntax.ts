// Where things are written in a JSON config.
import { ts } from '../compiler/index.js'
import { parseFile } from './parse.js'

/** The value at `keys` in the file itself, whatever it extends. With no keys, the whole of it. */
export function valueInConfig(file: string, ...keys: string[]): ts.Expression | undefined {
  const [first] = parseFile(file).statements
  return keys.reduce(memberOf, first && ts.isExpressionStatement(first) ? first.expression : undefined)
}

export function listInConfig(file: string, ...keys: string[]): ts.ArrayLiteralExpression | undefined {
  const value = valueInConfig(file, ...keys)
  return value && ts.isArrayLiteralExpression(value) ? value : undefined
}

function memberOf(object: ts.Expression | undefined, key: string): ts.Expression | undefined {
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined
  return object.properties
    .filter(ts.isPropertyAssignment)
    .findLast(({ name }) => ts.isStringLiteral(name) && name.text === key)?.initializer
}
