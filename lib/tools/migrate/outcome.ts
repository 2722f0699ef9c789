// What a migration did, as plain data for the command to print.
import type { Change } from '../changes/changes.js'
import type { Companion } from '../generate/companion.js'
import { execCommand, shellWord } from '../project/commands.js'
import { dependsOn, foldersInRepository, loadPackage } from '../project/package.js'
import { findPackage } from '../project/packages.js'
import { isInside, relative, shown } from '../project/paths.js'
import { at, type Place, placeOf } from '../project/place.js'
import type { Survey } from './reading/survey.js'
import type { Settled } from './settle.js'

export interface Outcome {
  /** The matchers whose declarations moved. */
  moved: string[]
  /** The matchers that had no declaration, and now have types. */
  gained: string[]
  kept: { name: string; place: Place; reason: string }[]
  /** Whether the project defines any matcher of its own. */
  hasMatchers: boolean
  changes: Change[]
  /** Why the migration was undone. */
  failure: string | undefined
  checked: string[]
  unchecked: string[]
  notes: string[]
  /** The command that keeps the companion file current. Undefined where `MatchersOf` lines need none. */
  generate: string | undefined
  usesVitest: boolean
}

export function outcomeOf(
  survey: Survey,
  today: Companion,
  { draft, choices }: Settled,
  innerPackages: string[],
): Outcome {
  const { pkg, matchers, registrations } = survey
  const { companion, configFile, moved } = draft
  const isChanged = draft.changes.made.length > 0
  const gained = matchers.filter(
    ({ name, members }) =>
      isChanged &&
      members.length === 0 &&
      !today.typedElsewhere.includes(name) &&
      (companion?.names.includes(name) ?? true),
  )
  const widened = moved.flatMap((matcher) => {
    const received = choices.leeway.get(matcher)?.received
    const [defined] = matcher.definitions
    const text = `${matcher.name} now takes its received value as ${received}, since a test gives it one that its own type did not allow.`
    return received && defined ? [at(defined.registered, text)] : []
  })
  const isListed = foldersInRepository(pkg.root).some((folder) =>
    dependsOn(loadPackage(folder), 'matchwright'),
  )
  const usesUntypedGlobal =
    registrations.some(({ host }) => !host) &&
    !findPackage(pkg.root, '@types/jest') &&
    !findPackage(pkg.root, 'vitest')
  const notes = [
    ...widened,
    ...(companion?.warnings ?? []).filter(
      (text) => ![...choices.kept.keys()].some(({ name }) => text.includes(`: ${name} `)),
    ),
    ...(usesUntypedGlobal
      ? [
          'Jest\'s global expect has no type, so neither have the matchers. Install @types/jest, list it under "types" in the compiler config, and run generate.',
        ]
      : []),
    ...(isListed
      ? []
      : ['The new types need matchwright, which package.json does not list. Add it to devDependencies.']),
  ]
  const others = innerPackages
    .filter((folder) => !registrations.some(({ file }) => isInside(folder, file)))
    .map(shown)
  const config = configFile && relative(pkg.root, configFile)
  const flag = config && !/^(?:\.\.\/)*[jt]sconfig\.json$/.test(config) ? ` -p ${shellWord(config)}` : ''
  return {
    moved: moved.map(({ name }) => name),
    gained: gained.map(({ name }) => name),
    kept: [...choices.kept].flatMap(
      ([
        {
          name,
          members: [first],
        },
        reason,
      ]) => (first ? { name, place: placeOf(first.node), reason } : []),
    ),
    hasMatchers: registrations.length > 0,
    changes: [],
    failure: undefined,
    checked: [],
    unchecked: [],
    notes: [
      ...(isChanged ? notes : []),
      ...(others.length > 0
        ? [`Other packages here may have matchers too. Run migrate in each: ${others.join(', ')}.`]
        : []),
    ],
    generate: companion && execCommand(pkg, `matchwright generate${flag}`),
    usesVitest: (companion ?? today).hosts.includes('vitest'),
  }
}
