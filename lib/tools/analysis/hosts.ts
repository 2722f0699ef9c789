import type ts from 'typescript'
import { findPackage } from '../project/packages.js'
import { detectRunners, type Runner } from '../project/runner.js'

/** The name of a `matchwright/types/*` entry. */
export type Host = 'vitest' | 'vitest-expect' | 'jest' | 'jest-globals'

const HOSTS: Host[] = ['vitest', 'vitest-expect', 'jest', 'jest-globals']

/** The modules that export a host's `expect`. */
export const HOST_MODULES: ReadonlyMap<string, Host> = new Map([
  ['vitest', 'vitest'],
  ['@jest/globals', 'jest-globals'],
  ['expect', 'jest-globals'],
])

const DECLARED_IN: [RegExp, Host][] = [
  [/[/]node_modules[/]vitest[/]/, 'vitest'],
  [/[/]@vitest[/]expect[/]/, 'vitest-expect'],
  [/[/]@types[/]jest[/]/, 'jest'],
  [/[/]node_modules[/]expect[/]/, 'jest-globals'],
]

/** The host that a thing declared in `files` belongs to. Vitest 3 and 4 add to what `@vitest/expect` declares. */
export function hostDeclaring(...files: string[]): Host | undefined {
  return DECLARED_IN.find(([pattern]) => files.some((file) => pattern.test(file)))?.[1]
}

/** Whether anything in the program loads `matchwright/types/HOST`. */
export function loadsEntry(program: ts.Program, host: Host): boolean {
  return program.getSourceFiles().some(({ fileName }) => fileName.endsWith(`/d.ts/${host}.d.ts`))
}

export function runnerOf(host: Host): Runner {
  return host.startsWith('jest') ? 'jest' : 'vitest'
}

/** The hosts whose `expect` the project's tests may be using, given every module that it imports. */
export function candidateHosts(root: string, imports: ReadonlySet<string>): Host[] {
  const runners = detectRunners(root)
  const isInstalled = (name: string): boolean => findPackage(root, name) !== undefined
  const usesChaiPlugin = imports.has('@vitest/expect') && imports.has('chai')
  const usesJest = runners.includes('jest') || imports.has('@jest/globals')
  const hasJestTypes = isInstalled('@types/jest')
  const uses: Record<Host, boolean> = {
    vitest: imports.has('vitest') || (runners.includes('vitest') && !usesChaiPlugin),
    'vitest-expect': usesChaiPlugin,
    jest: usesJest && hasJestTypes,
    'jest-globals': imports.has('@jest/globals') || imports.has('expect') || (usesJest && !hasJestTypes),
  }
  return HOSTS.filter((host) => uses[host])
}

/** Of `candidates`, those that get the matchers. Both of Jest's forms of `expect` share one registry. */
export function chooseHosts(candidates: Host[], registeredOn: (Host | undefined)[]): Host[] {
  const runners = new Set(registeredOn.flatMap((host) => (host ? runnerOf(host) : [])))
  const chosen = candidates.filter((host) => runners.has(runnerOf(host)))
  return chosen.length > 0 ? chosen : candidates
}
