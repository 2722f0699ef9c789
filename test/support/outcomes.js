import fs from 'node:fs'
import path from 'node:path'
import { hostProject, runOn, vitestConfig } from './hosts.js'
import { root } from './run.js'

export const casesIn = (name) =>
  fs.readFileSync(path.join(root, `test/consumers/outcomes/${name}.cases.js`), 'utf8')

export const isJest = (host) => host.startsWith('jest')

/**
 * A project with the matchers of test/consumers/outcomes and one test file. That file uses globals, so it
 * needs no conversion for Jest and keeps its line numbers.
 */
export function outcomeProject(host, source) {
  const config = isJest(host)
    ? { 'jest.config.json': { setupFilesAfterEnv: ['./setup.js'] } }
    : vitestConfig("{ globals: true, setupFiles: ['./setup.js'] }")
  return hostProject(host, 'test/consumers/outcomes', config, { 'case.test.js': source })
}

export const outcomeOf = (host, source) => runOn(host, outcomeProject(host, source))
