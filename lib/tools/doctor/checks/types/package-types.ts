// Finds matchers that a package registers, when the compiler does not load that package's types for this `expect`.
import { familyOf, type Import, ImportGraph, namesOf } from '../../../analysis/index.js'
import { type Place, placeOf } from '../../../project/place.js'
import { placeOfSetupEntry } from '../../../runner/edit/locate.js'
import type { CheckInput } from '../../failures/index.js'
import type { MissingType } from '../../failures/missing-types.js'
import { type Finding, groupBy } from '../../finding.js'
import { packageTypesFix } from '../../fixes/package-types.js'
import { describeImport, packageFolderOf, packageNameOf } from '../../packages/names.js'
import { providersOf } from '../../packages/providers.js'
import { suitesFor } from '../../suites.js'

interface Origin {
  packageName: string
  place: Place
  /** The package, or the entry of it that is imported. */
  source: string
  /** Whether it is the runner's config that names it. */
  isInConfig: boolean
}

export function checkPackageTypes(input: CheckInput, explained: ReadonlySet<string>): Finding[] {
  const declared = new Set(input.declarations.flatMap(({ names, isOwn }) => (isOwn ? names : [])))
  const borrowed = input.missingTypes
    .filter(({ name, use }) => use && !explained.has(name) && !declared.has(name))
    .flatMap((missingType) => {
      const source = sourceOf(input, missingType)
      return source ? { ...missingType, ...source } : []
    })
  return [...groupBy(borrowed, ({ packageName, host }) => packageName + host).values()].map((group) => {
    const [first] = group
    const explains = namesOf(group)
    const facts = { names: explains, source: first.source, isInConfig: first.isInConfig }
    return {
      code: 'package-types-not-loaded',
      facts,
      ...first.place,
      fix: packageTypesFix(input, first, first.packageName),
      explains,
    }
  })
}

function sourceOf(
  { registrations, suites, program, runnerOf }: CheckInput,
  { name, expect, use, host }: MissingType,
): Origin | undefined {
  for (const { matchers, file, line } of registrations) {
    const origin = matchers.find((matcher) => matcher.name === name)?.file
    if (origin === undefined) continue
    // Our own pack, like the user's matchers, can be declared from its definitions.
    const packageName = packageNameOf(origin)
    if (!packageFolderOf(origin) || packageName === 'matchwright') return undefined
    return {
      packageName,
      place: { file, line },
      source: packageName,
      isInConfig: false,
    }
  }

  const byTest = new ImportGraph(program.getCompilerOptions()).loadedBy([expect.file])
  const [provider] = [
    ...suitesFor(suites, host, expect.file).flatMap(({ setUp, runner }) => providersOf(setUp, runner, name)),
    ...providersOf(byTest, runnerOf.get(expect.file) ?? familyOf(host), name),
  ]
  if (!provider) return undefined
  const packageName = packageNameOf(provider.specifier)
  const inConfig = placeInConfig(suites, provider)
  return {
    packageName,
    place: inConfig ?? placeOf(use ?? expect.node),
    source: describeImport(provider),
    isInConfig: !provider.node,
  }
}

function placeInConfig(suites: CheckInput['suites'], { specifier }: Import): Place | undefined {
  const suite = suites.find(({ setupFiles }) => setupFiles.includes(specifier))
  return suite && placeOfSetupEntry(suite, specifier)
}
