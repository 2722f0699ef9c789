// The missing types that no fault in the set-up accounts for.
import { familyOf, namesOf, type RegisteredMatcher, type Registration } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { planCompanion } from '../../../generate/companion.js'
import { COMPANION_NAME } from '../../../generate/location.js'
import { findPackage } from '../../../project/packages.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import type { MissingType } from '../../failures/missing-types.js'
import { type Finding, groupBy } from '../../finding.js'
import { callSiteMember } from '../../fixes/call-site.js'
import { includeScriptFix } from '../../fixes/compiler.js'
import { ourAugmentation, targetOf } from '../../fixes/declarations.js'
import { generateCommands, orMigrate, projectOf } from '../../fixes/generate.js'
import { includesFile } from '../../ts-projects.js'
import { type Fix, FIXES } from '../../wording/fixes.js'

export function checkUndeclared(input: CheckInput, explained: ReadonlySet<string>): Finding[] {
  const { missingTypes, declarations, registrations } = input
  // A matcher that is declared, or is not registered, is better explained by the compiler's error or a run-time check.
  const declared = new Set(declarations.flatMap(({ names }) => names))
  const left = missingTypes.flatMap((missingType) => {
    const own = registrations.filter(({ matchers }) => matchers.some(({ name }) => name === missingType.name))
    const registration =
      own.find(({ isSelfTyped }) => !isSelfTyped) ??
      own.find(({ host }) => !host || familyOf(host) === familyOf(missingType.host))
    return registration && !explained.has(missingType.name) && !declared.has(missingType.name)
      ? { ...missingType, registration }
      : []
  })
  return [...groupBy(left, ({ registration }) => registration)].map(([registration, group]) => ({
    ...notDeclared(input, registration, group),
    explains: namesOf(group),
  }))
}

function notDeclared(
  input: CheckInput,
  registration: Registration,
  missingTypes: [MissingType, ...MissingType[]],
): Finding {
  const { file, line, isSelfTyped, matchers, call } = registration
  const names = namesOf(missingTypes)
  if (isSelfTyped) {
    return {
      code: 'wrong-expect',
      facts: { names, typedBy: 'extend' },
      ...placeOf(missingTypes[0].use ?? missingTypes[0].expect.node),
      fix: FIXES.useExtended(placeOf(call)),
    }
  }
  const missing = matchers.filter(({ name }) => names.includes(name))
  const fix = declareByHand(input, registration, missing, missingTypes[0])
  if (fix) return { code: 'undeclared-matcher', facts: { names }, file, line, fix }

  const [{ tsProject, expect }] = missingTypes
  const target = projectOf(input, tsProject)
  const commands = generateCommands(input, target)
  // `generate` may not find a file that the config leaves out, and would then write nothing.
  if (!includesFile(tsProject, file) && !planCompanion(target).names.some((name) => names.includes(name))) {
    const facts = { names, configFile: tsProject.config?.file, role: 'registers' as const }
    return {
      code: 'file-not-included',
      facts,
      file,
      fix: FIXES.thenRun(commands, includeScriptFix(tsProject, file, expect.file)),
    }
  }
  const missingCompanion = input.generated.length === 0 ? COMPANION_NAME : undefined
  return {
    code: 'undeclared-matcher',
    facts: { names, missingCompanion },
    file,
    line,
    fix: FIXES.run(commands),
  }
}

/** The fix that declares matchers in the project's existing style, unless the project generates its declarations. */
function declareByHand(
  input: CheckInput,
  { call, file, via }: Registration,
  missing: RegisteredMatcher[],
  { tsProject, host }: MissingType,
): Fix | undefined {
  const { declarations, generated, program, project } = input
  if (generated.length > 0) return undefined
  const [set, other] = call.arguments.slice(via === 'extend' ? 1 : 0)
  const own = declarations.filter(
    (declaration) => declaration.isOwn && includesFile(tsProject, declaration.file),
  )
  const byHand = own.find(
    ({ target, node }) => target === targetOf(host) || (target === 'matchwright' && node.members.length > 0),
  )
  // A package's matchers are too many to write out, and change with its versions.
  if (byHand && missing.every((matcher) => !matcher.declaration.getSourceFile().isDeclarationFile)) {
    const code = missing.map(({ name, getType }) =>
      callSiteMember(program.getTypeChecker(), name, getType(), byHand.node),
    )
    return orMigrate(input, byHand, FIXES.addToInterface(placeOf(byHand.node), code))
  }
  const canAugment =
    /\.[cm]?tsx?$/.test(file) &&
    includesFile(tsProject, file) &&
    ts.isExternalModule(call.getSourceFile()) &&
    ts.isSourceFile(call.parent.parent)
  if (!canAugment || !set || other || !ts.isIdentifier(set) || !findPackage(project.root, 'matchwright'))
    return undefined
  return FIXES.addAtEnd(file, [
    `import 'matchwright/types/${host}'`,
    ...(/\bMatchersOf\b/.test(call.getSourceFile().text)
      ? []
      : ["import type { MatchersOf } from 'matchwright'"]),
    ...ourAugmentation([`typeof ${set.text}`]),
  ])
}
