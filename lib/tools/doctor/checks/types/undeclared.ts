// The gaps that no fault in the set-up accounts for.
import { familyOf, namesOf, type RegisteredMatcher, type Registration } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { COMPANION_NAME } from '../../../generate/location.js'
import { findPackage } from '../../../project/packages.js'
import { shown } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, type Fix, groupBy, listOf, namesAre, where } from '../../finding.js'
import { callSiteMember } from '../../fixes/call-site.js'
import { ourAugmentation, targetOf } from '../../fixes/declarations.js'
import { generateCommands, projectOf } from '../../fixes/generate.js'
import type { Gap } from '../../symptoms/gaps.js'
import type { Examination } from '../../symptoms/index.js'
import { sees } from '../../views.js'

export function checkUndeclared(examination: Examination, explained: ReadonlySet<string>): Finding[] {
  const { gaps, declarations, registrations } = examination
  // Of a matcher that is declared, or that is not registered, the compiler's error or the run says more.
  const declared = new Set(declarations.flatMap(({ names }) => names))
  const left = gaps.flatMap((gap) => {
    const own = registrations.filter(({ matchers }) => matchers.some(({ name }) => name === gap.name))
    const registration =
      own.find(({ isSelfTyped }) => !isSelfTyped) ??
      own.find(({ host }) => !host || familyOf(host) === familyOf(gap.host))
    return registration && !explained.has(gap.name) && !declared.has(gap.name) ? { ...gap, registration } : []
  })
  return [...groupBy(left, ({ registration }) => registration)].map(([registration, group]) => ({
    ...notDeclared(examination, registration, group),
    explains: namesOf(group),
  }))
}

function notDeclared(examination: Examination, registration: Registration, gaps: [Gap, ...Gap[]]): Finding {
  const { file, line, isSelfTyped, matchers, call } = registration
  const names = namesOf(gaps)
  if (isSelfTyped) {
    return {
      ...placeOf(gaps[0].use ?? gaps[0].expect.node),
      cause: `${namesAre(names)} typed only on the expect that extend() returns, and this is the runner's own.`,
      fix: `Use the expect that is made at ${where(call)}.`,
    }
  }
  const missing = matchers.filter(({ name }) => names.includes(name))
  const fix = declareByHand(examination, registration, missing, gaps[0])
  if (fix) return { file, line, cause: `${namesAre(names)} registered here, but not declared.`, ...fix }
  return {
    file,
    line,
    cause: `Nothing declares ${listOf(names)}${examination.generated.length === 0 ? `: the companion file, ${COMPANION_NAME}, is missing` : ''}.`,
    fix: 'Run:',
    code: generateCommands(examination, projectOf(examination, gaps[0].view)),
  }
}

/** The fix in the style that the project already has, unless that is the generated file. */
function declareByHand(
  examination: Examination,
  { call, file, via }: Registration,
  missing: RegisteredMatcher[],
  { view, host }: Gap,
): Fix | undefined {
  const { declarations, generated, program, project } = examination
  if (generated.length > 0) return undefined
  const [set, other] = call.arguments.slice(via === 'extend' ? 1 : 0)
  const own = declarations.filter((declaration) => declaration.isOwn && sees(view, declaration.file))
  const byHand = own.find(
    ({ target, node }) => target === targetOf(host) || (target === 'matchwright' && node.members.length > 0),
  )
  // A package's matchers are too many to write out, and change with its versions.
  if (byHand && missing.every((matcher) => !matcher.declaration.getSourceFile().isDeclarationFile)) {
    const code = missing.map(({ name, getType }) =>
      callSiteMember(program.getTypeChecker(), name, getType(), byHand.node),
    )
    return { fix: `Add this to the interface at ${where(byHand.node)}:`, code }
  }
  const canAugment =
    /\.[cm]?tsx?$/.test(file) &&
    sees(view, file) &&
    ts.isExternalModule(call.getSourceFile()) &&
    ts.isSourceFile(call.parent.parent)
  if (!canAugment || !set || other || !ts.isIdentifier(set) || !findPackage(project.root, 'matchwright'))
    return undefined
  return {
    fix: `Add this at the end of ${shown(file)}:`,
    code: [
      `import 'matchwright/types/${host}'`,
      ...(/\bMatchersOf\b/.test(call.getSourceFile().text)
        ? []
        : ["import type { MatchersOf } from 'matchwright'"]),
      ...ourAugmentation([`typeof ${set.text}`]),
    ],
  }
}
