// Tells which of the compiler's errors a set of changes is to blame for.
import { ts, UNUSED_DIRECTIVE } from '../compiler/index.js'
import { DECLARATION_FILE, isInPackage, SOURCE_FILE } from '../project/paths.js'
import type { Changes } from './changes.js'

/** The errors that appeared with the changes. Those that were reported before are left out. */
export interface NewErrors {
  /** The changes caused these. */
  added: ts.Diagnostic[]
  /** Mistakes in unchanged code, which a missing type had hidden from the compiler. */
  uncovered: ts.Diagnostic[]
  /** Each `@ts-expect-error` whose error is gone. */
  unusedDirectives: ts.Diagnostic[]
}

/** "Cannot find name", "namespace" or "module", in their several wordings. What depends on such a name is `any`. */
const MISSING_TYPES = [2304, 2307, 2503, 2552, 2580, 2582, 2591, 2593, 2688, 2708, 7016]

/** An error with the code around it. An edit moves positions, and a message may print a type that has changed. */
interface Located {
  error: ts.Diagnostic
  file: string | undefined
  /** The text of the line, which identifies the same place before and after the changes. */
  line: string
  statement: string | undefined
  /** Whether the line exists only before, or only after, the changes. */
  isOnChangedLine: boolean
}

export function sortErrors(before: ts.Diagnostic[], after: ts.Diagnostic[], changes: Changes): NewErrors {
  const [original, current] = [changes.readOriginal.bind(changes), changes.read.bind(changes)]
  const old = locate(before, original, current)
  const gone = new Set(old)
  const unmatched = (errors: Located[], keyOf: (located: Located) => unknown[]): Located[] => {
    const spare = new Map<string, Located[]>()
    for (const each of gone) spare.set(keyOf(each).join(), [...(spare.get(keyOf(each).join()) ?? []), each])
    return errors.filter((each) => {
      const match = spare.get(keyOf(each).join())?.shift()
      return !match || !gone.delete(match)
    })
  }
  const fresh = [
    ({ file, line, error }: Located) => [file, line, error.code, error.message],
    ({ file, line, error }: Located) => [file, line, error.code],
    ({ file, line, error, isOnChangedLine }: Located) => [file, isOnChangedLine || line, error.code],
  ].reduce(unmatched, locate(after, current, original))

  const hasGainedTypes = [...gone].some(({ error }) => MISSING_TYPES.includes(error.code))
  const faulty = new Set([...gone].map(({ statement }) => statement))
  const sorted: NewErrors = { added: [], uncovered: [], unusedDirectives: [] }
  for (const { error, file, statement, isOnChangedLine } of fresh) {
    const isUsersCode = file !== undefined && !isOnChangedLine && !isInPackage(file)
    const wasUnchecked = statement !== undefined && (hasGainedTypes || faulty.has(statement))
    if (isUsersCode && error.code === UNUSED_DIRECTIVE) sorted.unusedDirectives.push(error)
    else if (isUsersCode && wasUnchecked) sorted.uncovered.push(error)
    else sorted.added.push(error)
  }
  return sorted
}

type Reader = (file: string) => string | undefined

function locate(errors: ts.Diagnostic[], read: Reader, readOther: Reader): Located[] {
  const locators = new Map<string, ReturnType<typeof locatorOf>>()
  return errors.map((error) => {
    const { place } = error
    if (!place) return { error, file: undefined, line: '', statement: undefined, isOnChangedLine: false }
    const { file } = place
    const locator = locators.get(file) ?? locatorOf(file, read(file) ?? '', readOther(file))
    locators.set(file, locator)
    return { error, file, ...locator(place) }
  })
}

function locatorOf(
  file: string,
  text: string,
  otherText: string | undefined,
): (place: { start: number; line: number }) => Omit<Located, 'error' | 'file'> {
  const linesOf = (whole: string): string[] =>
    whole.split(/\r\n?|[\n\u2028\u2029]/).map((line) => line.trim())
  const lines = linesOf(text)
  const otherLines = new Set(otherText === undefined ? [] : linesOf(otherText))
  const source = SOURCE_FILE.test(file) && !DECLARATION_FILE.test(file) ? ts.parse(file, text) : undefined
  return ({ start, line }) => {
    const code = lines[line - 1] ?? ''
    const statement = source && statementAt(source, start)
    return {
      line: text === otherText ? String(line) : code,
      statement: statement && `${file} ${statement.getText()}`,
      isOnChangedLine: !otherLines.has(code),
    }
  }
}

/**
 * The innermost statement at a position. A `declare` block has none, since an error there is a clash of declarations.
 */
function statementAt(node: ts.Node, position: number): ts.Node | undefined {
  const child = ts.forEachChild(node, (each) =>
    each.pos <= position && position < each.end ? each : undefined,
  )
  if (!child || ts.isModuleDeclaration(child)) return undefined
  return statementAt(child, position) ?? (ts.isBlock(node) || ts.isSourceFile(node) ? child : undefined)
}
