import { absolute } from '../project/paths.js'
import { upkeepFor, type Upkeep } from './upkeep.js'

export interface MatchwrightOptions {
  /** The tsconfig.json or jsconfig.json to read, relative to the Vitest root. The default is the nearest. */
  project?: string
  /** The file to write, relative to the Vitest root. The default is a matchwright-env.d.ts that the config takes in. */
  out?: string
  /** Write nothing, and fail the run if the file is stale. The default is true in CI. */
  check?: boolean
}

/** The parts of Vite and Vitest that the hooks use. Importing their types would tie ours to one version. */
interface Hooks {
  name: string
  configureServer(server: { config: { root: string; server: { watch?: unknown } } }): Promise<void>
  configureVitest(context: { vitest: { config: { watch: boolean } } }): void
  buildEnd(): void
}

/**
 * A Vitest plugin that keeps matchwright-env.d.ts current, in run and watch mode.
 *
 * @example
 * export default defineConfig({ plugins: [matchwright()] })
 */
export function matchwright(options: MatchwrightOptions = {}): { name: string } {
  let upkeep: Upkeep | undefined
  let release: (() => void) | undefined
  const hooks: Hooks = {
    name: 'matchwright',
    // Unlike configureVitest, this is also called for a root config that only lists projects.
    async configureServer({ config }) {
      // `doctor` and `init` load the config only to ask about it.
      if (process.env.MATCHWRIGHT_ASKING) return
      const { project, out, check = isCI() } = options
      upkeep = upkeepFor({ cwd: absolute(config.root), project, out, check })
      await upkeep.start()
      if (config.server.watch !== null) release ??= upkeep.watch()
    },
    // A project's own server never watches, even in watch mode.
    configureVitest({ vitest }) {
      if (vitest.config.watch) release ??= upkeep?.watch()
    },
    buildEnd() {
      release?.()
      release = undefined
    },
  }
  return hooks
}

/** Most services set CI. The others are those that are widely used and do not. */
function isCI(): boolean {
  const { CI, TF_BUILD, JENKINS_URL, TEAMCITY_VERSION, CODEBUILD_BUILD_ARN } = process.env
  if (CI) return !['0', 'false'].includes(CI)
  return [TF_BUILD, JENKINS_URL, TEAMCITY_VERSION, CODEBUILD_BUILD_ARN].some(Boolean)
}
