import path from 'node:path'
import { ImportGraph } from '../analysis/index.js'
import { findFiles } from '../project/find-files.js'
import { packageRootOf } from '../project/package.js'
import { shown, SOURCE_FILE } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'
import type { Run } from '../runner/answers.js'
import { askEach } from '../runner/ask.js'
import { findCandidates, type Layout, MATCHER_NAMES, setupNames } from './candidates.js'
import { dialectOf } from './dialect.js'
import { chooseLayout } from './layout.js'
import type { Situation } from './situation.js'

export interface Placement {
  layout: Layout
  /** The first that would collect the test, and then the others that would. */
  runs: [Run, ...Run[]]
}

/** A setup file that already registers matchers made with Matchwright, whether or not it is loaded. */
export function existingSetup(situation: Situation, runs: Run[]): string | undefined {
  const { pkg, options } = situation
  const ignore = ['dist', ...(options.outDir ? [options.outDir] : [])]
  const named = findFiles(
    pkg.root,
    setupNames(situation).map((name) => `**/${name}.*`),
    { ignore, depth: 5 },
  ).filter((file) => packageRootOf(path.dirname(file)) === pkg.root)
  const loaded = runs
    .flatMap(({ projects }) => projects)
    .filter(
      ({ testFiles }) =>
        testFiles.length === 0 || testFiles.some((file) => packageRootOf(path.dirname(file)) === pkg.root),
    )
  const graph = new ImportGraph(options)
  return [...loaded.flatMap(({ setupFiles }) => setupFiles), ...named].find((file) => {
    const files = [...graph.loadedBy([file]).files].filter((loaded) => SOURCE_FILE.test(loaded))
    const text = files.map(readText).join('\n')
    return /['"]matchwright['"]/.test(text) && /\bextend\(/.test(text)
  })
}

/** Gives undefined where no run would collect a test from this package. */
export async function placeStarter(
  situation: Situation,
  known: Run[],
  mayAsk: boolean,
): Promise<Placement | undefined> {
  const candidates = findCandidates(situation, dialectOf(situation), known)
  const { tests, supports } = candidates
  if (supports.length === 0) {
    const names = [...setupNames(situation), ...MATCHER_NAMES].join(', ')
    throw new UserError(
      `Every folder of ${shown(situation.pkg.root)} that could hold the new files has the names taken (${names}). Rename one, and run init again.`,
    )
  }
  const files = [...tests, ...supports.flatMap(({ matchers, setup }) => [matchers ?? [], setup].flat())]
  const runs = mayAsk
    ? (
        await askEach(
          known.map(({ invocation }) => invocation),
          files,
        )
      ).filter((result) => 'projects' in result)
    : known.map((run) => withGuesses(run, tests, situation))
  const collectedBy = ({ projects }: Run): string[] => projects.flatMap(({ wouldCollect }) => wouldCollect)
  const anywhere = new Set(runs.flatMap(collectedBy))

  for (const run of runs) {
    const layout = chooseLayout(situation, candidates, run, new Set(collectedBy(run)), anywhere)
    if (!layout) continue
    // A command that is in no script counts only if it is the one that init will recommend.
    const isInUse = ({ invocation }: Run): boolean =>
      invocation.script !== undefined || invocation.cwd !== situation.pkg.root
    const others = runs.filter(
      (other) => other !== run && isInUse(other) && collectedBy(other).includes(layout.test),
    )
    return { layout, runs: [run, ...others] }
  }
  return undefined
}

/**
 * Guesses for a runner that was not asked. It most likely finds a test under the same top folder as an existing one.
 */
function withGuesses(run: Run, candidates: string[], { tests, pkg }: Situation): Run {
  const topOf = (file: string): string => /^[^/]+(?=\/)/.exec(file.slice(pkg.root.length + 1))?.[0] ?? ''
  const tops = new Set(tests.map(topOf))
  const projects = run.projects.map((project) => ({
    ...project,
    wouldCollect: candidates.filter(
      (file) => file.startsWith(`${project.root}/`) && (tops.size === 0 || tops.has(topOf(file))),
    ),
  }))
  return { ...run, projects }
}
