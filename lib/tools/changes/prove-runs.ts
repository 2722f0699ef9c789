// Asks the runner again, to check that the changes neither removed nor added a test or setup file by mistake.
import { shown } from '../project/paths.js'
import type { Run } from '../runner/answers.js'
import { askEach } from '../runner/ask.js'

export interface Comparison {
  problem?: string
  /** The runs as they are now. */
  runs: Run[]
}

/** `expected` is the setup files and tests that may be new. */
export async function compareRuns(before: Run[], expected: string[]): Promise<Comparison> {
  const runs: Run[] = []
  for (const result of await askEach(before.map(({ invocation }) => invocation))) {
    if ('reason' in result)
      return { problem: `After the changes, ${result.label} fails: ${result.reason}.`, runs }
    const difference = differenceOf(before[runs.length], result, expected)
    if (difference)
      return { problem: `After the changes, ${result.invocation.label} would ${difference}.`, runs }
    runs.push(result)
  }
  return { runs }
}

function differenceOf(before: Run | undefined, after: Run, expected: string[]): string | undefined {
  for (const [key, verb] of [
    ['setupFiles', 'load'],
    ['testFiles', 'run'],
  ] as const) {
    const filesOf = (run: Run | undefined): Map<string, string> =>
      new Map(
        run?.projects.flatMap((project) =>
          project[key].map((file) => [`${project.name} ${file}`, file] as const),
        ),
      )
    const [old, now] = [filesOf(before), filesOf(after)]
    const lost = [...old].find(([id]) => !now.has(id))
    if (lost) return `not ${verb} ${shown(lost[1])} any more`
    const gained = [...now].find(([id, file]) => !old.has(id) && !expected.includes(file))
    if (gained) return `${verb} ${shown(gained[1])} by mistake`
  }
  return undefined
}
