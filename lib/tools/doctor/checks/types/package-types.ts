// A package registers a matcher, and nothing shows the compiler the package's types for this `expect`.
import { familyOf, type Import, ImportGraph, namesOf } from '../../../analysis/index.js'
import { type Place, placeOf } from '../../../project/place.js'
import { placeOfSetupEntry } from '../../../runner/edit/locate.js'
import { type Finding, groupBy, namesAre } from '../../finding.js'
import { packageTypesFix } from '../../fixes/package-types.js'
import { packageFolderOf, packageNameOf } from '../../packages/names.js'
import { providersOf } from '../../packages/providers.js'
import { suitesFor } from '../../suites.js'
import type { Gap } from '../../symptoms/gaps.js'
import type { Examination } from '../../symptoms/index.js'

interface Source {
  packageName: string
  place: Place
  /** What to say after the matchers' names. */
  predicate: string
}

export function checkPackageTypes(examination: Examination, explained: ReadonlySet<string>): Finding[] {
  const declared = new Set(examination.declarations.flatMap(({ names, isOwn }) => (isOwn ? names : [])))
  const borrowed = examination.gaps
    .filter(({ name, use }) => use && !explained.has(name) && !declared.has(name))
    .flatMap((gap) => {
      const source = sourceOf(examination, gap)
      return source ? { ...gap, ...source } : []
    })
  return [...groupBy(borrowed, ({ packageName, host }) => packageName + host).values()].map((group) => {
    const [first] = group
    const explains = namesOf(group)
    const cause = `${namesAre(explains)} ${first.predicate}.`
    return { ...first.place, cause, ...packageTypesFix(examination, first, first.packageName), explains }
  })
}

function sourceOf(
  { registrations, suites, program, runnerOf }: Examination,
  { name, expect, use, host }: Gap,
): Source | undefined {
  for (const { matchers, file, line } of registrations) {
    const origin = matchers.find((matcher) => matcher.name === name)?.file
    if (origin === undefined) continue
    // Our own pack, like the user's matchers, can be declared from its definitions.
    const packageName = packageNameOf(origin)
    if (!packageFolderOf(origin) || packageName === 'matchwright') return undefined
    return {
      packageName,
      place: { file, line },
      predicate: `registered from ${packageName}, whose types for this expect are not loaded`,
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
    predicate: provider.node
      ? `registered by ${provider.specifier}, whose types for this expect are not loaded`
      : `registered by ${packageName}, which the runner loads, but the compiler does not read the runner's config`,
  }
}

function placeInConfig(suites: Examination['suites'], { specifier }: Import): Place | undefined {
  const suite = suites.find(({ setupFiles }) => setupFiles.includes(specifier))
  return suite && placeOfSetupEntry(suite, specifier)
}
