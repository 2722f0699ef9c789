// Warnings about the set-up around the companion file, as against any one matcher.
import { factsOf } from '../analysis/index.js'
import { findPackage } from '../project/packages.js'
import { absolute, shown } from '../project/paths.js'
import type { Attachment } from './attachment.js'
import type { Compilation } from './compilation.js'
import { typeSeenBy } from './stand-in.js'

export function adviseOnSetUp(
  { program, standIn, relevant }: Compilation,
  { hosts, overTyped }: Attachment,
): string[] {
  const checker = program.getTypeChecker()
  const missing = [
    ...(findPackage(absolute(standIn.fileName, '..'), 'matchwright') ? [] : ['matchwright']),
    ...(hosts.length === 0 ? ['a test runner'] : []),
    ...hosts
      .filter((host) => !typeSeenBy(checker, standIn, host))
      .map(factsOf)
      .map(
        ({ packages, declaredIn }) =>
          [...packages, ...declaredIn].find((name) => name.startsWith('@types/')) ?? packages[0],
      ),
  ]
  return [
    ...missing.map((name) => `${shown(standIn.fileName)} has no effect until ${name} is installed.`),
    ...(overTyped.length > 0
      ? [
          `${overTyped.join(' and ')} will be typed with matchers that only another runner registers. To keep them apart, give each runner a config and use --project.`,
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
