// The compiler ignores a file that no config includes, even if the runner loads it.
import { namesOf } from '../../../analysis/index.js'
import { isInPackage, JAVASCRIPT_FILE, SOURCE_FILE } from '../../../project/paths.js'
import type { CheckInput } from '../../failures/index.js'
import { type MissingType, missingTypesOf } from '../../failures/missing-types.js'
import { explainedBy, type Finding, groupBy } from '../../finding.js'
import { includeFix, includeScriptFix } from '../../fixes/compiler.js'
import type { Suite } from '../../suites.js'
import { expectsAfter, hasType } from '../../trial.js'
import { includesFile } from '../../ts-projects.js'
import { siblingOf } from './hidden-files.js'

export function checkUnseenFiles(input: CheckInput, explained: ReadonlySet<string>): Finding[] {
  const open = input.missingTypes.filter(({ name }) => !explained.has(name))
  return [...groupBy(open, ({ tsProject }) => tsProject).values()].flatMap((missingTypes) => {
    const [{ tsProject }] = missingTypes

    const setupFiles = input.suites
      .filter(({ testFiles }) => testFiles.some((file) => includesFile(tsProject, file)))
      .flatMap((suite) => suite.setupFiles.map((file) => [file, suite] as const))
    const findings = [...new Map(setupFiles)].flatMap(([file, suite]) =>
      unseenSetup(input, missingTypes, suite, file),
    )
    const left = missingTypes.filter(({ name }) => !explainedBy(findings).has(name))
    const reported = new Set(findings.map(({ file }) => file))
    return [...findings, ...unseenDeclarations(input, left).filter(({ file }) => !reported.has(file))]
  })
}

function unseenDeclarations({ declarations }: CheckInput, missingTypes: MissingType[]): Finding[] {
  if (!missingTypes[0]) return []
  const [{ tsProject, expect }] = missingTypes
  const unseen = declarations.filter(
    ({ isOwn, file }) => isOwn && !includesFile(tsProject, file) && !siblingOf(file, 'ts'),
  )
  return [...groupBy(unseen, ({ file }) => file)].flatMap(([file, group]) => {
    const names = namesOf(group.flatMap((declaration) => missingTypesOf(declaration, missingTypes)))
    if (names.length === 0) return []
    const facts = { names, configFile: tsProject.config?.file, role: 'declares' as const }
    return {
      code: 'file-not-included',
      facts,
      file,
      fix: includeFix(tsProject, file, expect.file),
      explains: names,
    }
  })
}

function unseenSetup(
  input: CheckInput,
  missingTypes: [MissingType, ...MissingType[]],
  suite: Suite,
  file: string,
): Finding[] {
  const [{ tsProject, expect: test }] = missingTypes
  if (
    isInPackage(file) ||
    !SOURCE_FILE.test(file) ||
    includesFile(tsProject, file) ||
    includesFile(tsProject, file.replace(/\.([cm]?)js$/, '.d.$1ts'))
  )
    return []
  const change = { add: [file], options: { allowJs: true } }
  const after = expectsAfter(
    input.project,
    tsProject,
    change,
    missingTypes.map(({ expect }) => expect.file),
  )
  const gained = namesOf(missingTypes).filter((name) => hasType(after, name))

  // For a JavaScript file, the check of undeclared matchers decides whether `generate` can reach it.
  const isScript = JAVASCRIPT_FILE.test(file)
  const names = gained.length > 0 || isScript ? gained : undeclaredIn(input, missingTypes, suite, file)
  if (names.length === 0) return []
  const facts = { names, configFile: tsProject.config?.file, role: 'setup' as const }
  return [
    {
      code: 'file-not-included',
      facts,
      file,
      fix: includeScriptFix(tsProject, file, test.file),
      explains: names,
    },
  ]
}

/** The untyped matchers that `file` registers and nothing declares. The generator cannot find them while it is left out. */
function undeclaredIn(
  { registrations, declarations }: CheckInput,
  missingTypes: MissingType[],
  { graph }: Suite,
  file: string,
): string[] {
  const { files } = graph.loadedBy([file])
  const registered = registrations.filter((registration) => files.has(registration.file))
  const names = new Set(namesOf(registered.flatMap(({ matchers }) => matchers)))
  const declared = new Set(declarations.flatMap((declaration) => declaration.names))
  return namesOf(missingTypes).filter((name) => names.has(name) && !declared.has(name))
}
