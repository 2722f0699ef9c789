import { consumer } from './consumer.js'
import { runOrThrow } from './run.js'

/** The registry that npm is set to use, which pnpm and Yarn are told. */
export const registry = async () => (await runOrThrow('npm', ['config', 'get', 'registry'])).stdout.trim()

/** The options of `shell` that run Yarn 4. */
export async function underYarn() {
  const env = {
    YARN_NPM_REGISTRY_SERVER: await registry(),
    YARN_GLOBAL_FOLDER: `${consumer('nest').dir}/yarn-cache`,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_SCRIPTS: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  }
  return { env, tools: consumer('nest') }
}
