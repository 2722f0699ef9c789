import { familyOf } from '../../analysis/index.js'
import { findPackage } from '../../project/packages.js'
import { propertyName } from '../../project/source-text.js'
import type { MissingType } from '../failures/missing-types.js'
import type { Inventory } from '../inventory.js'
import { entriesFor, entryFileOf } from '../packages/entries.js'
import { packageNameOf } from '../packages/names.js'
import { suitesFor } from '../suites.js'
import { expectsAfter, hasType, withLineAtTop } from '../trial.js'
import { includesFile } from '../ts-projects.js'
import { type Fix, FIXES } from '../wording/fixes.js'
import { typesFix } from './compiler.js'
import { augmentation, braced, parametersOf } from './declarations.js'

/** Tries each of a package's entries on the compiler, and names the one that supplies the missing type. */
export function packageTypesFix(
  { project, suites }: Inventory,
  { name, tsProject, host, expect }: MissingType,
  packageName: string,
): Fix {
  const importer = suitesFor(suites, host, expect.file)
    .flatMap(({ setUp }) => setUp.packages)
    .find(
      ({ specifier, from, node }) =>
        node &&
        packageNameOf(specifier) === packageName &&
        includesFile(tsProject, from) &&
        /\.[cm]?tsx?$/.test(from),
    )?.from
  const types = tsProject.program.getCompilerOptions().types
  const hasTypesApart =
    findPackage(project.root, `@types/${packageName.replace(/^@(.*)\//, '$1__')}`) !== undefined

  for (const entry of entriesFor(packageName, host, familyOf(host))) {
    const isCode = entryFileOf({ specifier: entry, from: expect.file }) !== undefined
    if (!isCode && ![packageName, `${packageName}/${host}`].includes(entry)) continue
    const line = `import '${entry}'`
    const byImport = importer !== undefined && isCode && !hasTypesApart
    const change = byImport
      ? withLineAtTop(importer, line)
      : types
        ? { options: { types: [...types, entry] } }
        : withLineAtTop(expect.file, `/// <reference types="${entry}" />`)
    if (!hasType(expectsAfter(project, tsProject, change, [expect.file]), name)) continue
    return byImport ? FIXES.addAtTop(importer, line) : typesFix(project, tsProject, entry, expect.file)
  }
  return FIXES.declareYourself(
    packageName,
    expect.file,
    augmentation(
      host,
      braced(`interface Matchers<${parametersOf(project, host)}>`, [
        `${propertyName(name)}(...args: unknown[]): void`,
      ]),
    ),
  )
}
