// Decides which hosts a package gets declarations for, and which matchers each of them has.
import path from 'node:path'
import { familyOf, type Host, HOSTS, type Registration } from '../../analysis/index.js'
import type { Package } from '../../project/package.js'
import { absolute, DECLARATION_FILE } from '../../project/paths.js'
import { detectRunners } from '../../project/runner.js'
import { skim } from '../skim.js'
import { entryTargets, isListed } from './published.js'

/** A companion file has one list for all hosts. A package has an entry for each, and they may differ. */
export function byHost(
  pkg: Package,
  folder: string,
  registrations: Registration[],
): Map<Host, Registration[]> {
  const exported = entryTargets(pkg)
    .filter((target) => absolute(target, '..') === folder && DECLARATION_FILE.test(target))
    .flatMap((target) => hostNamed(path.basename(target).replace(DECLARATION_FILE, '')) ?? [])
  const known = registrations.map((registration) => {
    const imported = importedHost(registration)
    return { registration, host: imported ?? hostOfGlobal(registration), isGlobal: !imported }
  })
  const likely = likelyHosts(
    pkg,
    exported,
    known.flatMap(({ host }) => host ?? []),
  )
  const found = known.map((each) => ({ ...each, hosts: each.host ? [each.host] : likely }))

  const result = new Map<Host, Registration[]>()
  for (const { name, family, hasTypesEntry } of HOSTS) {
    const own = found.filter(({ hosts }) => hosts.includes(name))
    // Hosts of one family share their matchers, so one entry can serve them all. So can an entry for the global
    // `expect`.
    const related = found.filter(({ hosts }) => hosts.some((host) => familyOf(host) === family))
    const borrowed = exported.includes(name) ? [related, found.filter(({ isGlobal }) => isGlobal)] : []
    const chosen = [own, ...borrowed]
      .find(({ length }) => length > 0)
      ?.map(({ registration }) => registration)
    if (chosen && hasTypesEntry) result.set(name, chosen)
  }
  return result
}

/** The host whose `expect` is imported, in this file or by way of another. */
function importedHost({ host, file, call }: Registration): Host | undefined {
  const { imports, expect } = skim(file, call.getSourceFile().text)
  const imported = HOSTS.filter(({ modules }) => modules.some((module) => imports.includes(module)))
  // `import * as runner` has no type where the runner is not installed.
  const named = host ? imported.find(({ name }) => name === host) : imported[0]
  return named?.name ?? (expect === 'global' ? undefined : host)
}

/**
 * A global `expect` is that of whichever runner loads the file. Its type only tells which runner the author tests with,
 * so the file's name counts for more.
 */
function hostOfGlobal({ file, host }: Registration): Host | undefined {
  const { dir, name } = path.parse(file)
  return hostNamed(name === 'index' ? path.basename(dir) : name) ?? host
}

/** Guesses the hosts of an entry that does not name one: those that the package targets and no other entry serves. */
function likelyHosts(pkg: Package, exported: Host[], served: Host[]): Host[] {
  const peers = HOSTS.filter(
    ({ packages, globalTypes }) =>
      globalTypes && packages.some((name) => isListed(pkg, 'peerDependencies', name)),
  )
  const guesses = [exported, peers.map(({ name }) => name), detectRunners(pkg.root)]
  const open = guesses.map((hosts) => hosts.filter((host) => !served.includes(host)))
  // Jest is the runner whose `expect` is a global by default.
  return open.find(({ length }) => length > 0) ?? ['jest']
}

function hostNamed(name: string): Host | undefined {
  return HOSTS.find((host) => host.name === name)?.name
}
