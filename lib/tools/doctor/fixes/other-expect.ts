// Fixes for when another tool's types have taken over the global `expect`.
import { type Expect, factsOf, familyOf, importsIn, whatLoads } from '../../analysis/index.js'
import { rawList } from '../../project/config.js'
import { absolute, isInside, relative } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import type { Runner } from '../../project/runner.js'
import type { Inventory } from '../inventory.js'
import { entryFileOf } from '../packages/entries.js'
import { packageNameOf } from '../packages/names.js'
import { type Change, expectsAfter } from '../trial.js'
import type { TsProject } from '../ts-projects.js'
import { type Fix, FIXES } from '../wording/fixes.js'
import { property, typesListFix } from './compiler.js'

/** `declaredIn` is the file that declares the global. */
export function otherExpectFix(
  inventory: Inventory,
  tsProject: TsProject,
  expect: Expect,
  runner: Runner,
  declaredIn: string,
): Fix {
  const { entries, files } = whatLoads(tsProject.program, declaredIn)
  const remedies = [
    otherTypes(tsProject, runner, entries, expect.file),
    exclusion(inventory, tsProject, files),
    otherImport(runner, files),
  ]
  const works = ({ change }: Remedy): boolean =>
    expectsAfter(inventory.project, tsProject, change, [expect.file]).some(
      ({ isGlobal, host }) => isGlobal && host && familyOf(host) === runner,
    )
  const module = runner === 'jest' ? '@jest/globals' : runner
  const byImport = FIXES.addAtTop(expect.file, `import { expect } from '${module}'`)
  return remedies.find((remedy) => remedy && works(remedy))?.fix ?? FIXES.importInEachTest(byImport)
}

interface Remedy {
  change: Change
  fix: Fix
}

/** The entry that a package has for the runner, as jest-dom has one for Vitest. */
function variantOf(specifier: string, runner: Runner, from: string): string | undefined {
  const variant = `${packageNameOf(specifier)}/${runner}`
  return variant !== specifier && entryFileOf({ specifier: variant, from }) ? variant : undefined
}

function otherTypes(
  { config }: TsProject,
  runner: Runner,
  entries: string[],
  from: string,
): Remedy | undefined {
  const listed = config?.parsed.options.types
  if (!config || !listed || entries.length === 0) return undefined
  const kept = listed.flatMap((entry) =>
    entries.includes(entry) ? (variantOf(entry, runner, from) ?? []) : entry,
  )
  const types = [...new Set([...kept, factsOf(runner).globalTypes ?? runner])]
  return { change: { options: { types } }, fix: typesListFix(config.file, types) }
}

function exclusion({ runnerOf }: Inventory, { config }: TsProject, files: string[]): Remedy | undefined {
  if (!config || files.length === 0 || files.some((file) => runnerOf.has(file))) return undefined
  const root = absolute(config.file, '..')
  if (rawList(config, 'files')?.some((entry) => files.includes(absolute(root, entry)))) return undefined
  // The other tool's tests must move out along with its setup files.
  const routes = files.map((file) => relative(root, file).replace(/^((?:.*\/)?(?:cypress|e2e))\/.*/, '$1'))
  const tool = config.parsed.fileNames
    .map((file) => relative(root, file))
    .flatMap((route) => /^(?:.*\/)?cypress(?=\/)|^.*\.cy\.\w+$/.exec(route)?.[0] ?? [])
  const excluded = [
    ...new Set([...routes, ...tool.map((route) => route.replace(/^.*(\.cy\.\w+)$/, '**/*$1'))]),
  ]
  const isOut = (file: string): boolean =>
    [...routes, ...tool].some((route) => isInside(absolute(root, route), file))
  const kept = rawList(config, 'exclude') ?? [
    'node_modules',
    ...(config.parsed.options.outDir ? [relative(root, config.parsed.options.outDir)] : []),
  ]
  return {
    change: { remove: config.parsed.fileNames.filter(isOut) },
    fix: FIXES.excludeOtherTool(
      FIXES.setInConfig(config.file, [property('exclude', [...kept, ...excluded])]),
    ),
  }
}

function otherImport(runner: Runner, [file]: string[]): Remedy | undefined {
  for (const { specifier, from, node, isForEffect } of file ? importsIn(file).imports : []) {
    const variant = isForEffect ? variantOf(specifier, runner, from) : undefined
    if (!variant || !node) continue
    const line = node.getText().replace(specifier, variant)
    return {
      change: { edit: { file: from, change: (text) => text.replace(node.getText(), () => line) } },
      fix: FIXES.replaceImport(placeOf(node), line),
    }
  }
  return undefined
}
