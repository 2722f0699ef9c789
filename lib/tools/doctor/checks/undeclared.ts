// The gaps that no fault in the set-up accounts for.
import ts from 'typescript'
import { COMPANION_NAME } from '../../generate/companion.js'
import { namesOf, type RegisteredMatcher, type Registration } from '../../analysis/index.js'
import { findPackage } from '../../project/packages.js'
import { shown } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import { callSiteMember } from '../call-site.js'
import type { Examination } from '../examine.js'
import { groupBy, listOf, namesAre, where, type Finding, type Fix } from '../finding.js'
import { generateCommand, ourAugmentation } from '../fixes.js'
import { type Gap } from '../gaps.js'
import { packageThatMayRegister } from '../packages.js'
import { sees } from '../views.js'

export function checkUndeclared(examination: Examination, explained: ReadonlySet<string>): Finding[] {
  const { gaps, declarations, registrations } = examination
  const declaring = new Map(
    declarations.flatMap((declaration) => declaration.names.map((name) => [name, declaration])),
  )
  const registering = new Map(
    registrations.flatMap((registration) => registration.matchers.map(({ name }) => [name, registration])),
  )
  const left = gaps.filter(({ name }) => !explained.has(name))

  return [...groupBy(left, ({ name }) => declaring.get(name) ?? registering.get(name) ?? name)].map(
    ([source, group]) => {
      if (typeof source === 'string') return unknownName(examination, group[0])
      if ('call' in source) return notDeclared(examination, source, group)
      return {
        ...placeOf(source.node),
        cause: `${namesAre(namesOf(group))} declared here, but the expect at ${where(group[0].expect)} does not get the declaration.`,
        fix: `Check that the compiler can resolve '${source.target}' from this file, and that the test takes expect from the same runner.`,
      }
    },
  )
}

function unknownName(examination: Examination, { name, use, expect }: Gap): Finding {
  const place = placeOf(use ?? expect)
  const provider = packageThatMayRegister(examination, name)
  if (provider) {
    const cause = `${name} seems to come from ${provider}, but the compiler has no types for it.`
    return {
      ...place,
      cause,
      fix: 'Load the types that the package has for your runner, or declare the matcher yourself.',
    }
  }
  const cause = `${name} is called here, but nothing that doctor can read registers or declares it.`
  return {
    ...place,
    cause,
    fix: 'Check the spelling. If it is right, register the matcher with expect.extend() in a setup file.',
  }
}

function notDeclared(examination: Examination, registration: Registration, gaps: [Gap, ...Gap[]]): Finding {
  const { file, line, via, matchers } = registration
  const names = namesOf(gaps)
  if (via === 'extend') {
    return {
      ...placeOf(gaps[0].use ?? gaps[0].expect),
      cause: `${namesAre(names)} typed only on the expect that extend() returns, and this is the runner's own.`,
      fix: `Use the expect that is made at ${where(registration.call)}.`,
    }
  }
  const missing = matchers.filter(({ name }) => names.includes(name))
  if (
    missing.some(
      ({ declaration }) =>
        declaration.getSourceFile().isDeclarationFile &&
        !declaration.getSourceFile().fileName.includes('/matchwright/'),
    )
  ) {
    const cause = `${namesAre(names)} registered from a package whose types for your runner are not loaded.`
    return {
      file,
      line,
      cause,
      fix: "Import the package's entry for your runner in this file, as its documentation shows.",
    }
  }
  const fix = declareByHand(examination, registration, missing, gaps[0])
  if (fix) return { file, line, cause: `${namesAre(names)} registered here, but not declared.`, ...fix }

  const { project, isNamed, generated } = examination
  const install = findPackage(project.root, 'matchwright') ? [] : ['npm install --save-dev matchwright']
  return {
    file,
    line,
    cause: `Nothing declares ${listOf(names)}${generated.length === 0 ? `: the companion file, ${COMPANION_NAME}, is missing` : ''}.`,
    fix: 'Run:',
    code: [...install, generateCommand(project, isNamed)],
  }
}

/** The fix in the style that the project already has, unless that is the generated file. */
function declareByHand(
  examination: Examination,
  { call, file }: Registration,
  missing: RegisteredMatcher[],
  { view, host }: Gap,
): Fix | undefined {
  const { declarations, generated, program, project } = examination
  if (generated.length > 0) return undefined
  const [set] = call.arguments
  const own = declarations.filter((declaration) => declaration.isOwn && sees(view, declaration.file))
  const byHand = own.find(({ target, node }) => target !== 'matchwright' || node.members.length > 0)
  // A package's matchers are too many to write out, and change with its versions.
  if (byHand && missing.every((matcher) => !matcher.declaration.getSourceFile().isDeclarationFile)) {
    const code = missing.map(({ name, getType }) =>
      callSiteMember(program.getTypeChecker(), name, getType(), byHand.node),
    )
    return { fix: `Add this to the interface at ${where(byHand.node)}:`, code }
  }
  const canAugment =
    /\.[cm]?tsx?$/.test(file) &&
    ts.isExternalModule(call.getSourceFile()) &&
    ts.isSourceFile(call.parent.parent)
  if (!canAugment || !set || !ts.isIdentifier(set) || !findPackage(project.root, 'matchwright'))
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
