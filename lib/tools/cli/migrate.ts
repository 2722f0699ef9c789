import { structuredPatch } from 'diff'
import type { Changes } from '../changes/changes.js'
import { withChanges } from '../changes/session.js'
import { migrateProject } from '../migrate/migrate.js'
import type { Outcome } from '../migrate/outcome.js'
import { withCompiler } from '../project/compiler.js'
import { counted } from '../project/counted.js'
import { shown } from '../project/paths.js'
import { at } from '../project/place.js'
import { CHECK_FAILED } from './exit-codes.js'
import { paint } from './output.js'

export interface MigrateFlags {
  run: boolean
  dryRun?: boolean
  project?: string
}

export async function migrate({ run, dryRun = false, project }: MigrateFlags): Promise<void> {
  const { outcome, diff } = await withChanges(
    async (session) => ({
      outcome: await withCompiler({ project }, () =>
        migrateProject({ project, mayRun: run, isDryRun: dryRun }, session),
      ),
      diff: dryRun ? diffOf(session.changes) : [],
    }),
    { dryRun },
  )
  console.log([...diff, ...describe(outcome, dryRun)].join('\n'))
  if (outcome.failure) process.exitCode = CHECK_FAILED
}

/** In the unified format, which `git apply` takes. */
function diffOf(changes: Changes): string[] {
  const lines = changes.made.flatMap(({ file }) => {
    const [before, after] = [changes.readOriginal(file), changes.read(file)]
    const { hunks } = structuredPatch('', '', before ?? '', after ?? '', '', '', { context: 3 })
    const span = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`
    return [
      paint('bold', `--- ${before === undefined ? '/dev/null' : `a/${shown(file)}`}`),
      paint('bold', `+++ ${after === undefined ? '/dev/null' : `b/${shown(file)}`}`),
      ...hunks.flatMap((hunk) => [
        paint('cyan', `@@ -${span(hunk.oldStart, hunk.oldLines)} +${span(hunk.newStart, hunk.newLines)} @@`),
        ...hunk.lines.map((line) =>
          /^[+-]/.test(line) ? paint(line.startsWith('+') ? 'green' : 'red', line) : line,
        ),
      ]),
    ]
  })
  return lines.length > 0 ? [...lines, ''] : []
}

function describe(outcome: Outcome, isDryRun: boolean): string[] {
  const { moved, gained, changes, failure, checked, unchecked } = outcome
  const notes = outcome.notes.map((text) => `${paint('yellow', 'Note:')} ${text}`)
  const kept = outcome.kept.map(
    ({ name, place, reason }) =>
      `${paint('yellow', 'Kept:')} ${at(place, `${name} keeps its declaration, since ${reason}.`)}`,
  )
  if (failure) {
    return [
      `${paint('red', 'Not migrated:')} ${failure}`,
      `Every file is as it was.${isDryRun ? '' : ' Run migrate with --dry-run to see the changes that it tried.'}`,
    ]
  }
  if (changes.length === 0) {
    const reason = outcome.hasMatchers
      ? kept.length > 0
        ? 'No declaration can be moved.'
        : 'Nothing to migrate: each matcher has its types, and none is declared twice.'
      : 'Nothing to migrate: found no call of expect.extend with a matcher that this package defines.'
    return [`${reason} Nothing was changed.`, ...kept, ...notes]
  }
  const listed = (verb: string, names: string[], rest: string): string[] =>
    names.length > 0 ? [`${verb} ${counted(names.length, 'matcher')}${rest}: ${names.join(', ')}.`] : []
  return [
    ...listed(isDryRun ? 'Would move the declarations of' : 'Moved the declarations of', moved, ''),
    ...listed(isDryRun ? 'Would type' : 'Typed', gained, ' that had no declaration'),
    ...changes.map(
      ({ kind, file, purpose }) =>
        `  ${paint('green', isDryRun ? kind.slice(0, -1) : kind)} ${shown(file)}: ${purpose}`,
    ),
    ...kept,
    ...(checked.length > 0 ? [checked.join(' ')] : []),
    ...unchecked.map((text) => `${paint('dim', 'Not checked:')} ${text}`),
    ...notes,
    '',
    ...(isDryRun
      ? ['Nothing was written. A real run also applies your formatter, and runs a test.']
      : whatNext(outcome)),
  ]
}

function whatNext({ generate, usesVitest }: Outcome): string[] {
  return [
    'The matchers run as they did. Wrapping a set in defineMatchers would add default messages and diffs, this.matchers, and a failure for a missing await.',
    generate === undefined
      ? 'The types stay current by themselves: the MatchersOf line follows the definitions.'
      : `To keep the types current, run \`${generate}\` after you change a signature, and with --check in CI.` +
        (usesVitest
          ? ' Or add the plugin from matchwright/plugin to your Vitest config, which does it on each run.'
          : ''),
  ]
}
