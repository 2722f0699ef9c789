// What doctor says of the things that it could not check.
import type { Obstacle } from '../../analysis/index.js'
import { shown } from '../../project/paths.js'
import { describePlace, type Place } from '../../project/place.js'
import { listOf, namesAre } from './lists.js'

const OBSTACLES: Record<Obstacle, string> = {
  condition: 'depends on a condition or a loop',
  try: 'is in a `try`, or has its failure caught',
  function: 'is in a function that doctor does not see called',
  'not-awaited': 'is not awaited',
  'dropped-import': 'takes no value, so the compiler may drop it',
  mocked: 'names a module that is mocked',
  paths: `is resolved by the compiler's "paths", which the runner may not know`,
}

/** Clauses that say why a matcher may or may not be registered. */
export const REASONS = {
  obstacle: (what: 'registration' | 'import', place: Place, obstacle: Obstacle) =>
    `the ${what} at ${describePlace(place)} ${OBSTACLES[obstacle]}`,
  unreadableSet: (set: Place & { reason: string }) =>
    `the set at ${describePlace(set)} cannot be read, as ${set.reason}`,
  packageInUse: (file: string, name: string) => `it depends on what ${shown(file)} does with ${name}`,
  missingImport: (file: string, specifier: string) =>
    `${shown(file)} imports ${specifier}, which cannot be found`,
  unreadFile: (file: string) => `${shown(file)} may add matchers in a way that doctor cannot follow`,
  computedImport: (file: string) => `${shown(file)} chooses what to import at run time`,
  someImporters: (file: string) => `not every test that imports ${shown(file)} is sure to register it`,
  unknownBuiltIns: () => 'nothing declares which matchers are built in',
  otherRunner: (file: string) =>
    `no Vitest or Jest command in package.json runs ${shown(file)}, and doctor can ask no other runner`,
  browser: () => 'the probe does not start a browser',
  noProbeResult: () => "the runner did not run the probe's test",
}

const INCLUDE_TESTS = 'Include the tests, or name their config with --project.'

export const UNCHECKED = {
  noTests: (configFile: string | undefined) =>
    `Types: ${configFile ? shown(configFile) : 'the project'} includes no file that uses expect. ${INCLUDE_TESTS}`,
  testsOutside: (files: string[]) =>
    `Types in ${listOf(files.map(shown))}, outside the configs that were read. ${INCLUDE_TESTS}`,
  components: (files: string[], commands: string[]) =>
    `The arguments of matchers in ${listOf(files.map(shown))}, where types come from components. Run \`${commands.join('`, and then `')}\`.`,
  runner: (label: string, reason: string) => `What ${label} loads: ${reason}.`,
  probe: (suite: string, reason: string) => `What the set-up of ${suite} does when it runs: ${reason}.`,
  registration: (names: string[], reason: string, canProbe: boolean) =>
    `Whether ${namesAre(names)} registered: ${reason}.${canProbe ? ' Use --probe to find out.' : ''}`,
}
