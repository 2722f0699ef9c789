// Format 1 is no longer written. It is worked out only to tell whether a user's file in that format is still current.
import type { Host, Registration } from '../analysis/index.js'
import { indent, propertyName } from '../project/source-text.js'
import { type Member, writeMembers } from './assertion-interface.js'
import type { Compilation } from './compilation.js'
import { docComment } from './signatures/docs.js'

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
  const { written, declarations } = writeMembers(compilation, asThen, hosts)
  const body = written.map(memberText).join('\n\n')
  return [
    ...hosts.map((host) => `import 'matchwright/types/${host}'`),
    ...(body.includes('Receives<T, ') ? ["import type { Receives } from 'matchwright'"] : []),
    ...(body ? [`declare module 'matchwright' {\n  interface Assertion<T> {\n${indent(body)}\n  }\n}`] : []),
    ...declarations,
    'export {}',
  ].join('\n')
}

function memberText({ name, overloads, docs }: Member): string {
  const [only, second] = overloads
  if (only && !second) {
    const comment = docComment(docs.length > 0 ? docs : only.docs)
    return `${comment}${propertyName(name)}: ${guarded(only.needs, `${only.head} => ${only.result}`)}`
  }
  // Docs that belong to one overload stay with it: a deprecated overload must not strike out the others.
  const isShared = !overloads.some((overload) => overload.docs.join() === docs.join())
  const forms = overloads.map(({ needs, head, result, docs: own }) =>
    guarded(
      needs,
      own.length > 0 ? `{\n${indent(`${docComment(own)}${head}: ${result}`)}\n}` : `{ ${head}: ${result} }`,
    ),
  )
  const summary = isShared ? docs : docs.filter((part) => !part.startsWith('@'))
  return `${docComment(summary)}${propertyName(name)}:\n${indent(forms.map((form) => `& ${form}`).join('\n'))}`
}

function guarded(needs: string, signature: string): string {
  return ['unknown', 'any', 'T'].includes(needs) ? signature : `Receives<T, ${needs}, ${signature}>`
}
