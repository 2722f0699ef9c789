// Fixes to the runner's config.
import type { Import } from '../../analysis/index.js'
import { absolute, shown } from '../../project/paths.js'
import { quoted } from '../../project/source-text.js'
import { SETUP_KEYS } from '../../runner/setup-option.js'
import { type Fix, where } from '../finding.js'
import type { Suite } from '../suites.js'

/** Has the suite load `entry`, which is a path as its config would give it, or a package's entry. */
export function setupFix(suite: Suite, entry: string, { isMisplaced = false } = {}): Fix {
  const keys = SETUP_KEYS[suite.runner]
  const file = configOf(suite)
  if (!file) return newConfig(suite, keys, `[${quoted(entry)}]`)
  const action = isMisplaced ? 'The config has it under another option. Move it' : 'Add this'
  return {
    fix: `${action} to ${keys.join('.')}${placeIn(suite, file)}:`,
    code: [file.endsWith('.json') ? JSON.stringify(entry) : quoted(entry)],
  }
}

/** Has the import, or the config that names it, load another `entry`. */
export function entryInPlaceOf({ specifier, node }: Import, entry: string): Fix {
  return node
    ? { fix: `Replace the import at ${where(node)} with:`, code: [node.getText().replace(specifier, entry)] }
    : { fix: 'Name this entry in its place:', code: [quoted(entry)] }
}

const GLOBALS_OFF_FLAG = /--no-(?:inject-?)?globals\b|--(?:inject-?)?globals[= ]false\b/i

export function globalsFix(suite: Suite): Fix {
  const { args, label } = suite.run.invocation
  // A flag overrides whatever the config says.
  const flag = GLOBALS_OFF_FLAG.exec(args.join(' '))?.[0]
  if (flag) return { fix: `Take this flag out of the script behind ${label}:`, code: [flag] }
  const file = configOf(suite)
  if (!file) return newConfig(suite, ['test', 'globals'], 'true')
  return suite.runner === 'vitest'
    ? { fix: `Set this under test${placeIn(suite, file)}:`, code: ['globals: true'] }
    : {
        fix: `Set this${placeIn(suite, file)}:`,
        code: [`${file.endsWith('.json') ? '"injectGlobals"' : 'injectGlobals'}: true`],
      }
}

function configOf({ configFile, run }: Suite): string | undefined {
  return configFile ?? run.configFile
}

function placeIn({ name, run }: Suite, file: string): string {
  const isInline = file === run.configFile && (name !== '' || run.projects.length > 1)
  const project = isInline ? ` of ${name ? `the project ${name}` : 'the project that has this test'}` : ''
  return `${project}${file.endsWith('/package.json') ? ' under "jest"' : ''} in ${shown(file)}`
}

function newConfig({ runner, root }: Suite, keys: string[], value: string): Fix {
  return {
    fix: `Create ${shown(absolute(root, `${runner}.config.mjs`))} with:`,
    code: [`export default ${keys.reduceRight((inner, key) => `{ ${key}: ${inner} }`, value)}`],
  }
}
