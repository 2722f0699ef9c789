// Picks, among the places where the runner would find the test, the one that disturbs the project least.
import fs from 'node:fs'
import { includedOf } from '../project/inclusion.js'
import { absolute, ancestors, isInside, relative } from '../project/paths.js'
import type { Run } from '../runner/answers.js'
import type { Candidates, Layout } from './candidates.js'
import type { Situation } from './situation.js'

/** How much each drawback of a place counts against it. */
const COST = {
  outsideRootDir: 1000,
  filteredOut: 100,
  notChecked: 12,
  inBuild: 8,
  newFolder: 2.5,
  apart: 2,
  perLevel: 1,
}

/** `collected` is the candidates that the run would take for tests, and `anywhere` those that any run would. */
export function chooseLayout(
  situation: Situation,
  { tests, supports }: Candidates,
  run: Run,
  collected: ReadonlySet<string>,
  anywhere: ReadonlySet<string>,
): Layout | undefined {
  const options = tests.filter((file) => collected.has(file))
  const homes = supports.filter(({ matchers = '', setup }) => !anywhere.has(matchers) && !anywhere.has(setup))
  const costOf = costsOf(situation, [...options, ...homes.map(({ setup }) => setup)])
  const isFilteredOut = (file: string): boolean =>
    run.filters.length > 0 &&
    !run.filters.some((filter) => isNear(filter, relative(run.invocation.cwd, file)))

  let best: { layout: Layout; cost: number } | undefined
  for (const test of options) {
    for (const home of homes) {
      const isApart = absolute(test, '..') !== absolute(home.setup, '..')
      const cost =
        costOf(test) +
        costOf(home.setup) +
        Number(isApart) * COST.apart * 2 +
        Number(isFilteredOut(test)) * COST.filteredOut
      if (!best || cost < best.cost) best = { layout: { ...home, test }, cost }
    }
  }
  return best?.layout
}

/** A filter that names a file stands for a glob of its folder. */
function isNear(filter: string, route: string): boolean {
  return route.includes(filter.replace(/^\.\//, '').replace(/[^/]*\.[cm]?[jt]sx?$/, ''))
}

function costsOf(situation: Situation, files: string[]): (file: string) => number {
  const { pkg, config, builds, isConfigBuild } = situation
  const checked = new Set(config && !isConfigBuild ? includedOf(config, files) : files)
  const built = new Set(builds.flatMap((build) => includedOf(build, files)))
  const rootDir = rootDirOf(situation)
  const costs = files.map((file): [string, number] => {
    const folder = absolute(file, '..')
    const route = relative(pkg.root, folder)
    const exists = fs.existsSync(folder)
    const levels = /^(?:tests?|__tests__)$/.test(route)
      ? exists
        ? -1
        : 0
      : route.split('/').filter(Boolean).length
    return [
      file,
      Number(rootDir !== undefined && !isInside(rootDir, file)) * COST.outsideRootDir +
        Number(built.has(file)) * COST.inBuild +
        Number(!checked.has(file)) * COST.notChecked +
        Number(!exists) * COST.newFolder +
        levels * COST.perLevel,
    ]
  })
  const table = new Map(costs)
  return (file) => table.get(file) ?? 0
}

/** A file outside it is an error, or moves all that the config emits. */
function rootDirOf({ config, options, isConfigBuild, buildsTests }: Situation): string | undefined {
  if (!config || isConfigBuild) return undefined
  const { fileNames } = config.parsed
  if (options.rootDir || !buildsTests || !fileNames[0]) return options.rootDir
  return ancestors(fileNames[0])
    .slice(1)
    .find((folder) => fileNames.every((file) => isInside(folder, file)))
}
