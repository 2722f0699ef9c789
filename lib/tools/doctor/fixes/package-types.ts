import { familyOf } from '../../analysis/index.js'
import { findPackage } from '../../project/packages.js'
import { shown } from '../../project/paths.js'
import { propertyName } from '../../project/source-text.js'
import type { Facts } from '../examine.js'
import type { Fix } from '../finding.js'
import { entriesFor, entryFileOf } from '../packages/entries.js'
import { packageNameOf } from '../packages/names.js'
import { suitesFor } from '../suites.js'
import type { Gap } from '../symptoms/gaps.js'
import { expectsAfter, hasType, withLineAtTop } from '../trial.js'
import { sees } from '../views.js'
import { lineAtTop, typesFix } from './compiler.js'
import { augmentation, braced, parametersOf } from './declarations.js'

/** Names the entry of a package that gives the gap's `expect` the matcher, having tried each on the compiler. */
export function packageTypesFix(
  { project, suites }: Facts,
  { name, view, host, expect }: Gap,
  packageName: string,
): Fix {
  const importer = suitesFor(suites, host, expect.file)
    .flatMap(({ setUp }) => setUp.packages)
    .find(
      ({ specifier, from, node }) =>
        node && packageNameOf(specifier) === packageName && sees(view, from) && /\.[cm]?tsx?$/.test(from),
    )?.from
  const types = view.program.getCompilerOptions().types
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
    if (!hasType(expectsAfter(project, view, change, [expect.file]), name)) continue
    return byImport ? lineAtTop(importer, line) : typesFix(project, view, entry, expect.file)
  }
  return {
    fix: `No entry of ${packageName} gives the expect in ${shown(expect.file)} this matcher. Declare it yourself, in a .d.ts file that the config includes:`,
    code: augmentation(
      host,
      braced(`interface Matchers<${parametersOf(project, host)}>`, [
        `${propertyName(name)}(...args: unknown[]): void`,
      ]),
    ),
  }
}
