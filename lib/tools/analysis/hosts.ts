// Tells which host an `expect`, an import or a declaration file belongs to.
import { HOST_LIST, type HostFacts } from '../../hosts/list.js'
import { ts } from '../compiler/index.js'

export type Host = (typeof HOST_LIST)[number]['name']

export const HOSTS: readonly (HostFacts & { name: Host })[] = HOST_LIST

export function factsOf(host: Host): HostFacts {
  const facts = HOSTS.find(({ name }) => name === host)
  if (!facts) throw new Error(`${host} is not in the list of hosts.`)
  return facts
}

export function familyOf(host: Host): string {
  return factsOf(host).family
}

export function hostExporting(module: string): Host | undefined {
  return HOSTS.find(({ modules }) => modules.includes(module))?.name
}

/** The host that a thing declared in `files` belongs to. A host's first package is its own; the rest may be shared. */
export function hostDeclaring(...files: string[]): Host | undefined {
  const declares = (name: string): boolean => files.some((file) => file.includes(`/node_modules/${name}/`))
  const found =
    HOSTS.find(({ declaredIn }) => declaredIn.slice(0, 1).some(declares)) ??
    HOSTS.find(({ declaredIn }) => declaredIn.some(declares))
  return found?.name
}

/** Undefined for whatever is no host's `expect`, such as Chai's or a schema with an `extend`. */
export function hostOfType(type: ts.Type): Host | undefined {
  if (!type.getProperty('anything') || !type.getProperty('extend')) return undefined
  // A runner that builds on another package's `expect` adds the snapshots.
  const marks = [type.getSymbol(), type.getProperty('extend'), type.getProperty('addSnapshotSerializer')]
  const nodes = marks.flatMap((symbol) => symbol?.declarations ?? [])
  return hostDeclaring(...nodes.map((node) => node.getSourceFile().fileName))
}

/** Whether anything in the program loads `matchwright/types/HOST`. */
export function loadsEntry(program: ts.Program, host: Host): boolean {
  return program.getFileNames().some((fileName) => fileName.endsWith(`/d.ts/${host}.d.ts`))
}
