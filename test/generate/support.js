import { consumer } from '../support/consumer.js'
import { typeErrorsOf } from '../support/type-check.js'
import { strictConfig } from '../support/typescript.js'
import { update } from '../../lib/tools/generate/update.ts'

export const COMPANION = 'matchwright-env.d.ts'

/** Without the DOM's and Node's types, the compiler starts in half the time. */
export const LEAN = { checkJs: true, lib: ['es2023'], types: [], skipLibCheck: true }

/** Checks declaration files too. A jsconfig.json would by default also check the JavaScript in node_modules. */
export const THOROUGH = { checkJs: true, maxNodeModuleJsDepth: 0 }

export const MANIFEST = { type: 'module', devDependencies: { vitest: '*' } }

/** A checked JavaScript project on Vitest. A file given as undefined is left out. */
export function createProject(files, ...folders) {
  const all = { 'package.json': MANIFEST, 'jsconfig.json': strictConfig(LEAN), ...files }
  const present = Object.entries(all).filter(([, content]) => content !== undefined)
  return consumer('local').project(...folders, Object.fromEntries(present))
}

/** Runs the generator in this process. In messages, paths are cut down to their part inside the project. */
export function generate(project, request) {
  const outcome = update({ cwd: project.dir, ...request })
  const warnings = outcome.warnings.map((warning) => warning.replace(/\S*\/projects\/p-\w+\//g, ''))
  return { ...outcome, warnings }
}

/** The names that a companion file declares. */
export function namesIn(text) {
  const members = (text.match(/^ {2}interface .*\{\r?\n[^]*?^ {2}\}/gm) ?? []).join('\n')
  return Array.from(members.matchAll(/^ {4}([^\s/*&>)].*?):(?: |\r?$)/gm), ([, name]) => name).sort()
}

export function typeErrors(project, config = 'jsconfig.json') {
  return typeErrorsOf(project, config).split('\n').filter(Boolean)
}

export const RESULT = "({ pass: true, message: () => '' })"

/** A file that registers one matcher, on numbers, with one argument of `type`. */
export function setupFile(name = 'toBeAbove', type = 'number') {
  return `import { expect } from 'vitest'
expect.extend({
  /**
   * Größer als \`limit\`.
   * @param {number} received
   * @param {${type}} limit
   */
  ${name}(received, limit) {
    return { pass: received > Number(limit), message: () => 'too small' }
  },
})
`
}
