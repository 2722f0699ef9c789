// Fixes to the runner's config.
import type { Import } from '../../analysis/index.js'
import { absolute } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import { quoted } from '../../project/source-text.js'
import { SETUP_KEYS } from '../../runner/setup-option.js'
import type { Suite } from '../suites.js'
import { type Fix, FIXES, type InConfig } from '../wording/fixes.js'

/** The fix that makes the suite load `entry`, which is a package's entry or a path as the config would give it. */
export function setupFix(suite: Suite, entry: string, { isMisplaced = false } = {}): Fix {
  const keys = SETUP_KEYS[suite.runner]
  const file = configOf(suite)
  if (!file) return newConfig(suite, keys, `[${quoted(entry)}]`)
  const written = file.endsWith('.json') ? JSON.stringify(entry) : quoted(entry)
  return FIXES[isMisplaced ? 'moveToOption' : 'addToOption'](keys.join('.'), placeIn(suite, file), written)
}

/** The fix that replaces an import, or an item in the config, with `entry`. */
export function entryInPlaceOf({ specifier, node }: Import, entry: string): Fix {
  return node
    ? FIXES.replaceImport(placeOf(node), node.getText().replace(specifier, entry))
    : FIXES.replaceEntry(quoted(entry))
}

const GLOBALS_OFF_FLAG = /--no-(?:inject-?)?globals\b|--(?:inject-?)?globals[= ]false\b/i

export function globalsFix(suite: Suite): Fix {
  const { args, label } = suite.run.invocation
  // A flag overrides whatever the config says.
  const flag = GLOBALS_OFF_FLAG.exec(args.join(' '))?.[0]
  if (flag) return FIXES.removeFlag(label, flag)
  const file = configOf(suite)
  if (!file) return newConfig(suite, ['test', 'globals'], 'true')
  return suite.runner === 'vitest'
    ? FIXES.setOption('test', placeIn(suite, file), 'globals: true')
    : FIXES.setOption(
        undefined,
        placeIn(suite, file),
        `${file.endsWith('.json') ? '"injectGlobals"' : 'injectGlobals'}: true`,
      )
}

function configOf({ configFile, run }: Suite): string | undefined {
  return configFile ?? run.configFile
}

function placeIn({ name, run }: Suite, file: string): InConfig {
  const isInline = file === run.configFile && (name !== '' || run.projects.length > 1)
  return { file, project: isInline ? name : undefined }
}

function newConfig({ runner, root }: Suite, keys: string[], value: string): Fix {
  return FIXES.create(absolute(root, `${runner}.config.mjs`), [
    `export default ${keys.reduceRight((inner, key) => `{ ${key}: ${inner} }`, value)}`,
  ])
}
