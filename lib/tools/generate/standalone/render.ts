// The text of a package's standalone declarations.
import { factsOf, type Host } from '../../analysis/index.js'
import { quoted } from '../../project/source-text.js'
import type { Members } from '../assertion-interface.js'
import { HELPERS, interfaceText } from '../render.js'
import { OwnTypes } from './own-types.js'

export interface Entry {
  host: Host
  members: Members
  /** Whether the entry exports the `expect` that it extended, as one for Playwright must. */
  exportsExpect: boolean
}

/** Each file's text by its name. Hosts that have the same matchers share the files that declare them. */
export function render(entries: Entry[]): Map<string, string> {
  const groups = new Map<string, Entry[]>()
  for (const entry of entries) {
    const text = matchersText(entry.members)
    groups.set(text, [...(groups.get(text) ?? []), entry])
  }
  return new Map(
    [...groups].flatMap(([matchers, group]) => {
      const prefix = groups.size > 1 ? `shared-${group[0]?.host}` : 'shared'
      const types = new OwnTypes(prefix)
      const matchersFile = types.pointAtCopies(matchers)
      for (const { host } of group) types.attachTo(host)
      const files = types.files().set(`${prefix}-matchers.d.ts`, matchersFile)
      for (const entry of group) addEntry(files, entry)
      return [...files]
    }),
  )
}

function matchersText({ written, declarations }: Members): string {
  // A companion file rejects calls when an import has moved, and asks for `generate`. A package's users cannot run
  // that, so the check is left out.
  const members = written.map((member) => ({ ...member, imports: [] }))
  const assertion = `export ${interfaceText('Assertion<T>', members, undefined)}`
  const helpers = (['Receives', 'Widening'] as const)
    .filter((name) => assertion.includes(`${name}<T, `))
    .map((name) => HELPERS[name])
  // Without `export {}`, a declaration file exports all that it declares.
  return [assertion, ...declarations, ...helpers, 'export {}'].join('\n\n')
}

/** The host is augmented once, in the .d.mts. A reference reaches it from either kind of module; an import would not. */
function addEntry(files: Map<string, string>, { host, exportsExpect }: Entry): void {
  const [module] = factsOf(host).modules
  const exported = exportsExpect && module ? `export { expect } from ${quoted(module)}` : 'export {}'
  const main = `${host}.d.mts`
  files.set(main, (files.get(main) ?? '').replace(/export \{\}$/, exported))
  for (const extension of ['.d.ts', '.d.cts']) {
    files.set(host + extension, `/// <reference path="./${main}" />\n${exported}`)
  }
}
