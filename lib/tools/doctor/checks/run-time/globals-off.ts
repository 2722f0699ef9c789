// Code that needs a global `expect`, in a suite whose runner provides none.
import { type Expect, factsOf, type Import, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { isInPackage } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import { findAll } from '../../../project/tree.js'
import type { Finding, Fix } from '../../finding.js'
import { lineAtTop } from '../../fixes/compiler.js'
import { entryInPlaceOf, globalsFix } from '../../fixes/runner.js'
import { codeOf, entryFileOf } from '../../packages/entries.js'
import { describeImport, packageNameOf } from '../../packages/names.js'
import { providersOf } from '../../packages/providers.js'
import { hostOfSuite, placeOfEntry, type Suite } from '../../suites.js'
import { EXPECT } from '../../symptoms/compile-errors.js'
import type { Examination } from '../../symptoms/index.js'

const PROVIDES_GLOBAL =
  /\.expect\s*=[^=]|stubGlobal\(\s*['"`]expect|Object\.(?:assign|defineProperty)\(\s*(?:global|window)/

export function checkGlobalsOff(examination: Examination): Finding[] {
  return examination.suites.flatMap((suite) => {
    if (hasGlobalExpect(examination, suite)) return []
    return [
      ...suite.setUp.packages.flatMap((entry) => inPackage(examination, suite, entry)),
      ...inOwnFiles(examination, suite),
    ]
  })
}

export function hasGlobalExpect({ program }: Examination, { globals, setUp }: Suite): boolean {
  return (
    globals || [...setUp.files].some((file) => PROVIDES_GLOBAL.test(program.getSourceFile(file)?.text ?? ''))
  )
}

function lacking({ runner }: Suite): string {
  return `${factsOf(runner).title}'s globals are off`
}

function moduleOf({ runner }: Suite): string {
  return runner === 'jest' ? '@jest/globals' : runner
}

function inOwnFiles({ expects }: Examination, suite: Suite): Finding[] {
  const tests = new Set(suite.testFiles)
  // A plugin that adds the imports by itself declares the global in a file of the project's.
  const isAutoImported = ({ declaration }: Expect): boolean =>
    /auto-?imports?|\.nuxt\//i.test(declaration?.getSourceFile().fileName ?? '')
  const needy = expects.filter(
    (expect) =>
      expect.isGlobal &&
      !isAutoImported(expect) &&
      !expect.node.getSourceFile().text.includes('typeof expect'),
  )
  const inSetUp = needy.find(
    ({ file, node }) => suite.setUp.files.has(file) && !ts.findAncestor(node, ts.isFunctionLike),
  )
  const inTest = needy.find(({ file }) => tests.has(file))
  const expect = inTest ?? inSetUp
  if (!expect) return []
  const fix =
    inTest || !ts.isExternalModule(expect.node.getSourceFile())
      ? globalsFix(suite)
      : lineAtTop(expect.file, `import { expect } from '${moduleOf(suite)}'`)
  const cause = `This file uses a global expect, but ${lacking(suite)}, so ${inTest ? 'it' : 'every test'} fails.`
  return [{ ...placeOf(expect.node), cause, ...fix, explains: inTest ? [] : [EXPECT] }]
}

function inPackage({ expects, pkg }: Examination, suite: Suite, entry: Import): Finding[] {
  const sources = entry.isForEffect ? codeOf(entry).sources : []
  const isFatal = sources.some(extendsGlobal)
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
      ...placeOfEntry(suite, entry, pkg),
      cause: `${describeImport(entry)} registers its matchers on a global expect, but ${lacking(suite)}, so ${isFatal ? 'no test can run' : 'it cannot'}.`,
      ...(otherEntry(suite, entry) ?? globalsFix(suite)),
      explains,
    },
  ]
}

/** Whether the file calls `expect.extend` as it loads, on an `expect` that it neither defines nor looks for. */
function extendsGlobal(source: ts.SourceFile): boolean {
  if (!source.text.includes('expect.extend') || source.text.includes('typeof expect')) return false
  const names = findAll(source, ts.isIdentifier).filter(({ text }) => text === 'expect')
  const isBound = names.some(
    (name) => !ts.isPropertyAccessExpression(name.parent) && Reflect.get(name.parent, 'name') === name,
  )
  return (
    !isBound &&
    names.some(
      ({ parent }) =>
        parent.getText() === 'expect.extend' &&
        !ts.findAncestor(parent, (node) => ts.isFunctionLike(node) || ts.isTryStatement(node)),
    )
  )
}

function otherEntry(suite: Suite, entry: Import): Fix | undefined {
  const { specifier, from } = entry
  const variant = `${packageNameOf(specifier)}/${hostOfSuite(suite)}`
  if (!entryFileOf({ specifier: variant, from: isInPackage(from) ? `${suite.root}/package.json` : from }))
    return undefined
  return entryInPlaceOf(entry, variant)
}
