// A file that the runner loads, or that only sits in the project, counts for nothing until a config takes it in.
import { namesOf } from '../../../analysis/index.js'
import { isInPackage, shown, SOURCE_FILE } from '../../../project/paths.js'
import { explainedBy, type Finding, groupBy, listOf } from '../../finding.js'
import { includeFix } from '../../fixes/compiler.js'
import type { Suite } from '../../suites.js'
import { type Gap, gapsOf } from '../../symptoms/gaps.js'
import type { Examination } from '../../symptoms/index.js'
import { expectsAfter, hasType } from '../../trial.js'
import { sees, type View } from '../../views.js'
import { siblingOf } from './hidden-files.js'

export function checkUnseenFiles(examination: Examination, explained: ReadonlySet<string>): Finding[] {
  const open = examination.gaps.filter(({ name }) => !explained.has(name))
  return [...groupBy(open, ({ view }) => view).values()].flatMap((gaps) => {
    const [{ view, expect }] = gaps
    const scene = { view, gaps, anchor: expect.file }
    const setupFiles = examination.suites
      .filter(({ testFiles }) => testFiles.some((file) => sees(view, file)))
      .flatMap((suite) => suite.setupFiles.map((file) => [file, suite] as const))
    const findings = [...new Map(setupFiles)].flatMap(([file, suite]) =>
      unseenSetup(examination, scene, suite, file),
    )
    const left = gaps.filter(({ name }) => !explainedBy(findings).has(name))
    const reported = new Set(findings.map(({ file }) => file))
    return [
      ...findings,
      ...unseenDeclarations(examination, { ...scene, gaps: left }).filter(({ file }) => !reported.has(file)),
    ]
  })
}

interface Scene {
  view: View
  gaps: Gap[]
  /** A test file in the view. */
  anchor: string
}

function configOf({ config }: View): string {
  return config ? shown(config.file) : 'the project'
}

function unseenDeclarations({ declarations }: Examination, { view, gaps, anchor }: Scene): Finding[] {
  const unseen = declarations.filter(
    ({ isOwn, file }) => isOwn && !sees(view, file) && !siblingOf(file, 'ts'),
  )
  return [...groupBy(unseen, ({ file }) => file)].flatMap(([file, group]) => {
    const names = namesOf(group.flatMap((declaration) => gapsOf(declaration, gaps)))
    if (names.length === 0) return []
    const cause = `This file declares ${listOf(names)}, but it is outside the files that ${configOf(view)} includes.`
    return { file, cause, ...includeFix(view, file, anchor), explains: names }
  })
}

function unseenSetup(
  examination: Examination,
  { view, gaps, anchor }: Scene,
  suite: Suite,
  file: string,
): Finding[] {
  if (
    isInPackage(file) ||
    !SOURCE_FILE.test(file) ||
    sees(view, file) ||
    sees(view, file.replace(/\.([cm]?)js$/, '.d.$1ts'))
  )
    return []
  const change = { add: [file], options: { allowJs: true } }
  const after = expectsAfter(
    examination.project,
    view,
    change,
    gaps.map(({ expect }) => expect.file),
  )
  const gained = namesOf(gaps).filter((name) => hasType(after, name))

  const { allowJs, checkJs } = view.program.getCompilerOptions()
  const isIgnored = /\.[cm]?jsx?$/.test(file) && !allowJs && !checkJs
  const explains = gained.length > 0 || isIgnored ? gained : undeclaredIn(examination, gaps, suite, file)
  if (explains.length === 0) return []
  const cause = `The runner loads this setup file, but ${configOf(view)} does not include it, so the compiler never learns of ${listOf(explains)}.`
  const { fix, code = [] } = includeFix(view, file, anchor)
  return [
    {
      file,
      cause,
      fix: (isIgnored ? 'Turn on "allowJs" under "compilerOptions". ' : '') + fix,
      code,
      explains,
    },
  ]
}

/** The gaps that `file` registers and nothing declares. The generator cannot find them while it is left out. */
function undeclaredIn(
  { registrations, declarations }: Examination,
  gaps: Gap[],
  { graph }: Suite,
  file: string,
): string[] {
  const { files } = graph.loadedBy([file])
  const registered = registrations.filter((registration) => files.has(registration.file))
  const names = new Set(namesOf(registered.flatMap(({ matchers }) => matchers)))
  const declared = new Set(declarations.flatMap((declaration) => declaration.names))
  return namesOf(gaps).filter((name) => names.has(name) && !declared.has(name))
}
