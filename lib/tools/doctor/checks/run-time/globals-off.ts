// Code that needs a global `expect`, in a suite whose runner provides none.
import { type Expect, factsOf, type Import, namesOf, obstacleTo } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { isInPackage } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import { findAll } from '../../../project/tree.js'
import { EXPECT } from '../../failures/compile-errors.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { entryInPlaceOf, globalsFix } from '../../fixes/runner.js'
import { codeOf, entryFileOf } from '../../packages/entries.js'
import { describeImport, packageNameOf } from '../../packages/names.js'
import { providersOf } from '../../packages/providers.js'
import { isSeenToLoad } from '../../probes.js'
import { hostOfSuite, placeOfEntry, type Suite } from '../../suites.js'
import { type Fix, FIXES } from '../../wording/fixes.js'

const PROVIDES_GLOBAL =
  /\.expect\s*=[^=]|stubGlobal\(\s*['"`]expect|Object\.(?:assign|defineProperty)\(\s*(?:global|window)/

export function checkGlobalsOff(input: CheckInput): Finding[] {
  return input.suites.flatMap((suite) => {
    if (hasGlobalExpect(input, suite)) return []
    return [
      ...suite.setUp.packages.flatMap((entry) => inPackage(input, suite, entry)),
      ...inOwnFiles(input, suite),
    ]
  })
}

export function hasGlobalExpect({ program }: CheckInput, { globals, setUp, probes }: Suite): boolean {
  const seen = probes.flatMap((probe) => probe.seen ?? [])
  if (seen.length > 0) return seen.some((each) => each.hasGlobalExpect)
  return (
    globals || [...setUp.files].some((file) => PROVIDES_GLOBAL.test(program.getSourceFile(file)?.text ?? ''))
  )
}

function moduleOf({ runner }: Suite): string {
  return runner === 'jest' ? '@jest/globals' : runner
}

function inOwnFiles({ expects }: CheckInput, suite: Suite): Finding[] {
  const tests = new Set(suite.testFiles)
  // An auto-import plugin declares the global in one of the project's own files.
  const isAutoImported = ({ declaration }: Expect): boolean =>
    /auto-?imports?|\.nuxt\//i.test(declaration?.getSourceFile().fileName ?? '')
  const needy = expects.filter(
    (expect) =>
      expect.isGlobal &&
      !isAutoImported(expect) &&
      !expect.node.getSourceFile().text.includes('typeof expect'),
  )
  const inSetUp = needy.find(
    ({ file, node }) =>
      !isSeenToLoad(suite) &&
      suite.setUp.files.has(file) &&
      !suite.setUp.obstacleTo(file) &&
      !obstacleTo(node),
  )
  const inTest = needy.find(({ file }) => tests.has(file))
  const expect = inTest ?? inSetUp
  if (!expect) return []
  const fix =
    inTest || !ts.isExternalModule(expect.node.getSourceFile())
      ? globalsFix(suite)
      : FIXES.addAtTop(expect.file, `import { expect } from '${moduleOf(suite)}'`)
  const facts = { runner: factsOf(suite.runner).title, stopsAll: !inTest }
  return [{ code: 'no-global-expect', facts, ...placeOf(expect.node), fix, explains: inTest ? [] : [EXPECT] }]
}

function inPackage({ expects, pkg }: CheckInput, suite: Suite, entry: Import): Finding[] {
  const sources = entry.isForEffect && !suite.setUp.obstacleTo(entry) ? codeOf(entry).sources : []
  const isFatal = !isSeenToLoad(suite) && sources.some(extendsGlobal)
  const asks =
    sources.some(({ text }) => /\bglobal(?:This)?\.expect\b/.test(text)) &&
    !sources.some(
      ({ text }) => text.includes(`'${moduleOf(suite)}'`) || text.includes(`"${moduleOf(suite)}"`),
    )
  if (!isFatal && !asks) return []
  const loaded = { ...suite.setUp, packages: [entry] }
  const explains = namesOf(expects.flatMap(({ uses }) => uses)).filter(
    (name) => providersOf(loaded, suite.runner, name).length > 0,
  )
  if (!isFatal && explains.length === 0) return []

  return [
    {
      code: 'no-global-expect',
      facts: { entry: describeImport(entry), runner: factsOf(suite.runner).title, stopsAll: isFatal },
      ...placeOfEntry(suite, entry, pkg),
      fix: otherEntry(suite, entry) ?? globalsFix(suite),
      explains,
    },
  ]
}

/** Whether the file calls `expect.extend` as it loads, without defining `expect` or checking that it exists. */
function extendsGlobal(source: ts.SourceFile): boolean {
  if (!source.text.includes('expect.extend') || source.text.includes('typeof expect')) return false
  const names = findAll(source, ts.isIdentifier).filter(({ text }) => text === 'expect')
  const isBound = names.some(
    (name) => !ts.isPropertyAccessExpression(name.parent) && Reflect.get(name.parent, 'name') === name,
  )
  return !isBound && names.some(({ parent }) => parent.getText() === 'expect.extend' && !obstacleTo(parent))
}

function otherEntry(suite: Suite, entry: Import): Fix | undefined {
  const { specifier, from } = entry
  const variant = `${packageNameOf(specifier)}/${hostOfSuite(suite)}`
  if (!entryFileOf({ specifier: variant, from: isInPackage(from) ? `${suite.root}/package.json` : from }))
    return undefined
  return entryInPlaceOf(entry, variant)
}
