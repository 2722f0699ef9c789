import { expect } from 'vitest'
import { Changes } from '../../lib/tools/changes/changes.ts'
import { migrateProject } from '../../lib/tools/migrate/migrate.ts'
import { jsconfig, snapshot, tsconfig } from '../init/support.js'
import { consumer } from '../support/consumer.js'
import { typeErrorsOf } from '../support/type-check.js'

export const MANIFEST = { private: true, type: 'module', devDependencies: { vitest: '*', matchwright: '*' } }

/** The body of a definition whose verdict does not matter. */
export const PASSES = "{ return { pass: true, message: () => '' } }"

export const inTypeScript = (files) =>
  consumer('local').project({ 'package.json': MANIFEST, 'tsconfig.json': tsconfig(), ...files })

export const inJavaScript = (files) =>
  consumer('local').project({ 'package.json': MANIFEST, 'jsconfig.json': jsconfig(), ...files })

/** A declaration file that puts `members` on Vitest's `Assertion`. */
export function declaring(members, before = "import 'vitest'\n") {
  return `${before}\ndeclare module 'vitest' {\n  interface Assertion<T = any> {\n${members.replace(/^(?=.)/gm, '    ')}\n  }\n}\n`
}

/** Calls that compile, and then calls that must not. */
export function calling(right, wrong = [], before = '') {
  const lines = [...right, ...wrong.flatMap((call) => ['// @ts-expect-error', call])]
  return `import { expect } from 'vitest'\n${before}\n${lines.join('\n')}\n`
}

/** Runs migrate in this process, with none of the project's code. Paths in reasons are cut down to the project's own. */
export async function migrateHere(project, { isDryRun = false, ...location } = {}) {
  const session = { changes: new Changes({ dryRun: isDryRun }), progress: { step() {}, stop() {} } }
  const outcome = await migrateProject({ cwd: project.dir, mayRun: false, isDryRun, ...location }, session)
  const short = (text) => text.replace(/\S*\/projects\/p-\w+\//g, '')
  const kept = Object.fromEntries(outcome.kept.map(({ name, reason }) => [name, short(reason)]))
  return { ...outcome, kept, notes: outcome.notes.map(short) }
}

/** The project compiles after a migration, and a second one changes nothing. */
export async function expectMigrated(project, config = 'tsconfig.json') {
  const outcome = await migrateHere(project)
  expect(outcome.failure).toBeUndefined()
  expect(typeErrorsOf(project, config)).toBe('')
  const after = snapshot(project)
  expect((await migrateHere(project)).changes).toEqual([])
  expect(snapshot(project)).toEqual(after)
  return outcome
}
