import { ts } from '../compiler/index.js'
import { shown } from './paths.js'
import { UserError } from './user-error.js'

export interface Place {
  /** An absolute path. */
  file: string
  /** Counted from 1. */
  line: number
}

export function placeOf(node: ts.Node): Place {
  const source = node.getSourceFile()
  return { file: source.fileName, line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1 }
}

/** `file:line`, which a terminal can link. */
export function describePlace({ file, line }: Place): string {
  return `${shown(file)}:${line}`
}

export function at(place: Place, message: string): string {
  return `${describePlace(place)}: ${message}`
}

/** `file:line:column: message`, or `fallbackFile: message` for a diagnostic that has no position. */
export function describeDiagnostic({ place, message }: ts.Diagnostic, fallbackFile: string): string {
  return `${place ? `${describePlace(place)}:${place.column}` : shown(fallbackFile)}: ${message}`
}

export function syntaxError(diagnostic: ts.Diagnostic, file: string): UserError {
  return new UserError(`${describeDiagnostic(diagnostic, file)} Fix the syntax and run again.`)
}
