// Compiles one draft after another, and backs off from whatever causes an error.
import { type NewErrors, sortErrors } from '../changes/new-errors.js'
import { ts } from '../compiler/index.js'
import type { Config } from '../project/config.js'
import { describePlace } from '../project/place.js'
import { readText } from '../project/read-text.js'
import { blame, type Blame } from './blame.js'
import { type Choices, CONNECTIONS, type Draft, type Ground, makeDraft } from './draft.js'
import type { Range } from './edits.js'
import type { Matcher } from './reading/survey.js'
import { directiveAt } from './removal/directives.js'
import { projectWith, withDraft } from './unsaved.js'

export interface Settled {
  draft: Draft
  choices: Choices
  /** The errors that no choice avoids. */
  errors: NewErrors
}

/** "This expression is not callable", which is how a wrong received value is reported. */
const NOT_CALLABLE = [2349, 2684]

export function settle(ground: Ground): Settled {
  const { matchers } = ground.survey
  const choices: Choices = {
    kept: new Map(matchers.flatMap((matcher) => (matcher.obstacle ? [[matcher, matcher.obstacle]] : []))),
    leeway: new Map(),
    connection: 'MatchersOf',
    directives: new Map(),
  }
  const originals = new Map<string, ts.Program>()
  // Each turn moves a choice one step along a short list, so this ends.
  for (;;) {
    const draft = makeDraft(ground, choices)
    const untyped = draft.moved.filter(
      ({ name }) =>
        draft.companion && ![...draft.companion.names, ...draft.companion.typedElsewhere].includes(name),
    )
    for (const matcher of untyped)
      choices.kept.set(matcher, '`matchwright generate` would not find a definition to type it from')
    if (untyped.length > 0) continue
    const errors = errorsOf(ground, draft, originals)
    if (!giveWay(ground, draft, errors, choices)) return { draft, choices, errors }
  }
}

/** Checks only the files that name a matcher or were edited. The final check covers the rest. */
function errorsOf(
  { survey }: Ground,
  { changes, configFile }: Draft,
  originals: Map<string, ts.Program>,
): NewErrors {
  const found: NewErrors = { added: [], uncovered: [], unusedDirectives: [] }
  if (changes.made.length === 0) return found
  const files = [
    ...changes.made.map(({ file }) => file),
    ...survey.sources
      .filter(({ text }) => survey.matchers.some(({ name }) => text.includes(name)))
      .map(({ fileName }) => fileName),
  ]
  const programOf = ({ parsed: { fileNames, options, references } }: Config): ts.Program =>
    ts.createProgram({ rootNames: fileNames, options, references, read: readText })
  const errorsIn = (program: ts.Program): ts.Diagnostic[] =>
    program.getErrors([...new Set(files)].flatMap((file) => program.getSourceFile(file) ?? []))

  const { configs } = withDraft(changes, () => projectWith(changes, survey, configFile))
  for (const config of configs.filter(({ parsed }) =>
    parsed.fileNames.some((file) => files.includes(file)),
  )) {
    const after = withDraft(changes, () => errorsIn(programOf(config)))
    if (after.length === 0) continue
    // A new config has no earlier errors, so we get them by applying it to the original files.
    const fileNames = config.parsed.fileNames.filter((file) => !changes.created().includes(file))
    const old = survey.project.configs.find(({ file }) => file === config.file) ?? {
      ...config,
      parsed: { ...config.parsed, fileNames },
    }
    const original = originals.get(config.file) ?? programOf(old)
    originals.set(config.file, original)
    const sorted = sortErrors(errorsIn(original), after, changes)
    for (const kind of ['added', 'uncovered', 'unusedDirectives'] as const) found[kind].push(...sorted[kind])
  }
  return found
}

/** Changes `choices` to avoid the errors, and says whether it found anything to change. */
function giveWay({ survey }: Ground, draft: Draft, errors: NewErrors, choices: Choices): boolean {
  const changed = new Set<Matcher>()
  const directives = new Map<ts.SourceFile, Map<number, Range>>()
  let isUnexplained = false
  for (const kind of ['added', 'uncovered', 'unusedDirectives'] as const) {
    for (const error of errors[kind]) {
      const cause = blame(survey, draft, error)
      const directive = kind === 'unusedDirectives' && cause ? directiveAt(survey, cause) : undefined
      const { matcher } = cause ?? {}
      if (cause && directive) {
        directives.set(
          cause.source,
          (directives.get(cause.source) ?? new Map<number, Range>()).set(directive.pos, directive),
        )
      } else if (!cause || !matcher || !draft.moved.includes(matcher)) isUnexplained ||= kind === 'added'
      else if (!changed.has(matcher) && giveWayOn(matcher, cause, error, kind, choices)) changed.add(matcher)
    }
  }
  // A set whose definitions use `expect` can be circular in a MatchersOf line, and then every call looks wrong.
  const next = CONNECTIONS[CONNECTIONS.indexOf(draft.connection) + 1]
  if (isUnexplained && next && (changed.size === 0 || draft.connection === 'MatchersOf')) {
    for (const matcher of changed) [choices.kept, choices.leeway].forEach((each) => each.delete(matcher))
    choices.connection = next
    choices.directives.clear()
    return true
  }
  // A directive that is unused now may be needed again once a matcher's types have changed.
  if (changed.size > 0) choices.directives.clear()
  else
    for (const [source, found] of directives)
      choices.directives.set(source, [...(choices.directives.get(source) ?? []), ...found.values()])
  return changed.size + directives.size > 0
}

function giveWayOn(
  matcher: Matcher,
  cause: Blame,
  error: ts.Diagnostic,
  kind: keyof NewErrors,
  choices: Choices,
): boolean {
  const leeway = choices.leeway.get(matcher) ?? {}
  const { source, position, isInDefinition } = cause
  const place = describePlace({
    file: source.fileName,
    line: source.getLineAndCharacterOfPosition(position).line + 1,
  })
  const loosen = (more: typeof leeway): boolean =>
    Boolean(choices.leeway.set(matcher, { ...leeway, ...more }))
  const keep = (reason: string): boolean => Boolean(choices.kept.set(matcher, reason))
  const said = error.message.replace(/(?<=\.) [A-Z][^]*|\.$/, '').replace(/\.$/, '')

  if (kind === 'unusedDirectives') return keep(`the call that ${place} expects to be an error would compile`)
  if (isInDefinition) {
    if (leeway.received === 'unknown') return loosen({ received: 'any' })
    const hasUnknown = matcher.members.some(({ node }) => /\bunknown\b/.test(node.getText()))
    return hasUnknown && !leeway.body
      ? loosen({ body: true })
      : keep(`with the declared types, its body would not compile at ${place}: ${said}`)
  }
  if (NOT_CALLABLE.includes(error.code) && !leeway.received) return loosen({ received: 'unknown' })
  // The call was an error before as well.
  if (kind === 'uncovered') return false
  return leeway.arguments ? keep(`${place} would no longer compile: ${said}`) : loosen({ arguments: true })
}
