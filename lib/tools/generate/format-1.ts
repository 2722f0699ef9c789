// Format 1 is no longer written. It is worked out only to tell whether a user's file in that format is still current.
import type { Host, Registration } from '../analysis/index.js'
import { indent } from '../project/source-text.js'
import { writeMembers } from './assertion-interface.js'
import type { Compilation } from './compilation.js'

export function renderFormat1(
  compilation: Compilation,
  registrations: Registration[],
  hosts: Host[],
): string {
  // A file is not stale for lacking what its own release could not read.
  const asThen = registrations.map((registration) => ({
    ...registration,
    matchers: registration.matchers
      .filter(({ isIndirect }) => !isIndirect)
      .map((matcher) => ({ ...matcher, keepsLooseType: true })),
  }))
  const { members, declarations } = writeMembers(compilation, asThen, hosts)
  const body = [...members.values()].join('\n\n')
  return [
    ...hosts.map((host) => `import 'matchwright/types/${host}'`),
    ...(body.includes('Receives<T, ') ? ["import type { Receives } from 'matchwright'"] : []),
    ...(body ? [`declare module 'matchwright' {\n  interface Assertion<T> {\n${indent(body)}\n  }\n}`] : []),
    ...declarations,
    'export {}',
  ].join('\n')
}
