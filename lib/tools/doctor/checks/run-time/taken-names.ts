// Two matchers under one name. The last to be registered wins, which is a fault only if a test means the other.
import {
  builtInsOf,
  definitionOf,
  familyOf,
  findExpects,
  membersOf,
  namesOf,
  type RegisteredMatcher,
  type Use,
} from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { findAll } from '../../../project/tree.js'
import type { CheckInput } from '../../failures/index.js'
import { type Finding, groupBy } from '../../finding.js'
import { FIXES } from '../../wording/fixes.js'

/** The file through which each of the pack's entries declares it. */
const PACK_DECLARATION = /\/matchwright\/dist\/.*\/declare-pack\.d\.ts$/

interface Entry {
  matcher: RegisteredMatcher
  /** The file that registers it. */
  file: string
  families: string[]
}

export function checkTakenNames(input: CheckInput): Finding[] {
  const { registrations, program, answers } = input
  const inPack = packNames(program)
  const entries = registrations
    .filter(({ isSelfTyped, via }) => via === 'extend' || !isSelfTyped)
    .flatMap(({ matchers, host, file }) =>
      matchers.map((matcher): Entry => ({
        matcher,
        file,
        families: host ? [familyOf(host)] : answers.runners,
      })),
    )
    // The user cannot rename a package's matchers.
    .filter(({ matcher }) => !matcher.declaration.getSourceFile().isDeclarationFile)

  const taken = entries.flatMap((entry): Finding | [] => {
    const { name, file, line } = entry.matcher
    const isBuiltIn = entry.families.some((family) => builtInsOf(program, family).has(name))
    if (!isBuiltIn && (!inPack.has(name) || isThePacks(program, entry))) return []
    return {
      code: 'name-taken',
      facts: { name, by: isBuiltIn ? 'built-in' : 'pack' },
      file,
      line,
      fix: FIXES.renameMatcher(!isBuiltIn),
      isNote: !isCalledAsTheOther(input, entry),
    }
  })
  return [
    ...taken,
    ...[...groupBy(entries, ({ matcher }) => matcher.name).values()].flatMap((group) =>
      definedTwice(input, group),
    ),
  ]
}

/** Whether the matcher is the pack's own, as when it is imported by name from `matchwright/matchers`. */
function isThePacks(program: ts.Program, { matcher }: Entry): boolean {
  const { trail } = definitionOf(program.getTypeChecker(), matcher)
  return trail.some((node) => node.getSourceFile().fileName.includes('/matchwright/dist/'))
}

function definedTwice({ program }: CheckInput, [first, ...rest]: [Entry, ...Entry[]]): Finding[] {
  const codeOf = ({ matcher }: Entry): string | undefined =>
    definitionOf(program.getTypeChecker(), matcher).trail.at(-1)?.getText().replace(/\s+/g, '')
  const other = rest.find(
    (entry) =>
      entry.families.some((family) => first.families.includes(family)) && codeOf(entry) !== codeOf(first),
  )
  if (!other) return []
  const { name, file, line } = other.matcher
  const facts = { name, other: { file: first.matcher.file, line: first.matcher.line } }
  return [{ code: 'defined-twice', facts, file, line, fix: FIXES.keepOne(), isNote: true }]
}

/** Whether a test that loads the definition calls that name with arguments that the definition cannot take. */
function isCalledAsTheOther({ program, suites }: CheckInput, { matcher, file }: Entry): boolean {
  const checker = program.getTypeChecker()
  const [signature, overload] = definitionOf(checker, matcher).signatures
  if (!signature || overload || signature.typeParameters) return false
  const misfits = ({ subject, call }: Use): boolean =>
    [subject?.arguments[0], ...call.arguments].some((argument, index) => {
      const parameter = signature.parameters[index]
      if (!argument || !parameter?.valueDeclaration) return false
      if (ts.isParameter(parameter.valueDeclaration) && parameter.valueDeclaration.dotDotDotToken)
        return false
      const [given, needed] = [checker.getTypeAtLocation(argument), checker.getTypeOfSymbol(parameter)]
      return !checker.isTypeAssignableTo(given, needed) && !checker.isTypeAssignableTo(needed, given)
    })
  const tests = suites.flatMap(({ testFiles, graph, setUp }) =>
    testFiles
      .flatMap((test) => program.getSourceFile(test) ?? [])
      .filter(
        ({ text, fileName }) =>
          text.includes(matcher.name) &&
          (setUp.files.has(file) || graph.loadedBy([fileName]).files.has(file)),
      ),
  )
  return findExpects(program, tests)
    .flatMap(({ uses, builtInUses }) => [...uses, ...builtInUses])
    .some(
      (use) =>
        use.name === matcher.name &&
        !/\b(?:resolves|rejects|poll|element)\b/.test(use.call.expression.getText()) &&
        misfits(use),
    )
}

function packNames(program: ts.Program): Set<string> {
  const members = program
    .getFileNames()
    .filter((file) => PACK_DECLARATION.test(file))
    .flatMap((file) => program.getSourceFile(file) ?? [])
    .flatMap((source) => findAll(source, ts.isInterfaceDeclaration))
    .flatMap((node) => membersOf(program.getTypeChecker(), node))
  return new Set(namesOf(members))
}
