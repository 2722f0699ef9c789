import { HEADER } from './header.js'
import type { Host } from '../analysis/index.js'
import type { Members } from './assertion-interface.js'
import { indent } from '../project/source-text.js'

export function render(hosts: Host[], { members, declarations }: Members): string {
  const body = [...members.values()].join('\n\n')
  const imports = [
    ...hosts.map((host) => `import 'matchwright/types/${host}'`),
    ...(body.includes('Receives<T, ') ? ["import type { Receives } from 'matchwright'"] : []),
  ]
  const augmentation = `declare module 'matchwright' {\n  interface Assertion<T> {\n${indent(indent(body))}\n  }\n}`
  // Without `export {}`, a declaration file exports its helpers, and one with no import would be a script.
  const sections = [HEADER, imports.join('\n'), body && augmentation, ...declarations, 'export {}']
  return `${sections.filter(Boolean).join('\n\n')}\n`
}
