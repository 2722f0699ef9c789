// Warnings about the set-up around the companion file, as against any one matcher.
import { findPackage } from '../project/packages.js'
import { absolute, shown } from '../project/paths.js'
import type { Compilation } from './compilation.js'
import { type Host, runnerOf } from '../analysis/index.js'
import { typeSeenBy } from './stand-in.js'

const PACKAGES: Record<Host, string> = {
  vitest: 'vitest',
  'vitest-expect': '@vitest/expect',
  jest: '@types/jest',
  'jest-globals': '@jest/globals or @types/jest',
}

export function adviseOnSetUp({ program, standIn, relevant }: Compilation, hosts: Host[]): string[] {
  const checker = program.getTypeChecker()
  const missing = [
    ...(findPackage(absolute(standIn.fileName, '..'), 'matchwright') ? [] : ['matchwright']),
    ...(hosts.length === 0 ? ['vitest or jest'] : []),
    ...hosts.filter((host) => !typeSeenBy(checker, standIn, host)).map((host) => PACKAGES[host]),
  ]
  const hasBothRunners = new Set(hosts.map(runnerOf)).size > 1
  return [
    ...missing.map((name) => `${shown(standIn.fileName)} has no effect until ${name} is installed.`),
    ...(hasBothRunners
      ? [
          'Every matcher is typed on both Vitest and Jest. To keep them apart, give each runner a config and use --project.',
        ]
      : []),
    ...relevant.generated
      .filter((file) => file !== standIn.fileName)
      .map(
        (file) =>
          `${shown(file)} is another generated file, and may declare removed matchers. Delete or exclude it.`,
      ),
  ]
}
