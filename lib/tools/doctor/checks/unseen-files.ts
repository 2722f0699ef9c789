// A file that the runner loads, or that only sits in the project, counts for nothing until a config takes it in.
import ts from 'typescript'
import { shown } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import { createProgram } from '../../project/program.js'
import type { SetupFile } from '../../runner/runner-config.js'
import type { Examination } from '../examine.js'
import { groupBy, listOf, namesAre, type Finding } from '../finding.js'
import { includeFix, typesFix } from '../fixes.js'
import { gapsOf, type Gap } from '../gaps.js'
import { findExpects, namesOf } from '../../analysis/index.js'
import { sees, type View } from '../views.js'
import { siblingOf } from './hidden-files.js'

export function checkUnseenFiles(examination: Examination): Finding[] {
  return [...groupBy(examination.gaps, ({ view }) => view).values()].flatMap((gaps) => {
    const [{ view, expect }] = gaps
    const scene = { view, gaps, anchor: expect.getSourceFile().fileName }
    const setupFiles = [
      ...groupBy(examination.runTime.setupFiles, ({ file, specifier }) => file ?? specifier).values(),
    ]
    const findings = setupFiles.flatMap(([setup]) => unseenSetup(examination, scene, setup))
    const explained = new Set(findings.flatMap(({ explains }) => explains ?? []))
    const left = gaps.filter(({ name }) => !explained.has(name))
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

function unseenSetup(examination: Examination, { view, gaps, anchor }: Scene, setup: SetupFile): Finding[] {
  const { file, specifier } = setup
  if (file && (sees(view, file) || sees(view, file.replace(/\.([cm]?)js$/, '.d.$1ts')))) return []
  const gained = gainedBy(examination, view, setup)
  const explains = namesOf(gaps).filter((name) => gained.has(name))
  if (!file) {
    if (explains.length === 0) return []
    const cause = `The runner loads ${specifier}, but the compiler does not read the runner's config, so ${namesAre(explains)} not typed.`
    return [
      { ...placeOf(setup.node), cause, ...typesFix(examination.project, view, specifier, anchor), explains },
    ]
  }

  const isIgnored =
    /\.[cm]?jsx?$/.test(file) &&
    !view.program.getCompilerOptions().allowJs &&
    !view.program.getCompilerOptions().checkJs
  const names = explains.length > 0 || isIgnored ? explains : undeclaredIn(examination, gaps, file)
  if (names.length === 0) return []
  const cause = `The runner loads this setup file, but ${configOf(view)} does not include it, so the compiler never learns of ${listOf(names)}.`
  const { fix, code = [] } = includeFix(view, file, anchor)
  const allowJs = isIgnored ? 'Turn on "allowJs" under "compilerOptions". ' : ''
  return [{ file, cause, fix: allowJs + fix, code, explains }]
}

/** The gaps that `file` registers and nothing declares. The generator cannot find them while it is left out. */
function undeclaredIn(
  { graph, registrations, declarations }: Examination,
  gaps: Gap[],
  file: string,
): string[] {
  const { files } = graph.loadedBy([file])
  const registered = registrations.filter((registration) => files.has(registration.file))
  const names = new Set(namesOf(registered.flatMap(({ matchers }) => matchers)))
  const declared = new Set(declarations.flatMap((declaration) => declaration.names))
  return namesOf(gaps).filter((name) => names.has(name) && !declared.has(name))
}

/** The matchers that the view's tests would have, were the compiler shown `setup` too. */
function gainedBy(
  { project }: Examination,
  { program, expects }: View,
  { file, specifier }: SetupFile,
): Set<string> {
  const options = program.getCompilerOptions()
  const from = `${project.root}/setup.ts`
  const entry =
    file ??
    ts.resolveTypeReferenceDirective(specifier, from, options, ts.sys).resolvedTypeReferenceDirective
      ?.resolvedFileName
  if (!entry) return new Set()
  const rootNames = [...program.getRootFileNames(), entry]
  const widened = createProgram(
    { ...project, configs: [] },
    { rootNames, options: { ...options, allowJs: true } },
  )
  const samples = [...groupBy(expects, ({ members }) => members).values()].flatMap(
    ([{ node }]) => widened.getSourceFile(node.getSourceFile().fileName) ?? [],
  )
  return new Set(findExpects(widened, samples).flatMap(({ members }) => [...members.keys()]))
}
