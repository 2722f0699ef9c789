import { spawn } from 'node:child_process'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'

export const root = path.resolve(import.meta.dirname, '../..')

/** The environment of a user's shell: none of the outer npm's, Vitest's or CI's settings. */
export function userEnv() {
  const inherited =
    /^(VITEST|JEST|npm_(?!config_(registry|cache|userconfig))|NODE_ENV$|NODE_PATH$|TEST$|CI$|GITHUB_ACTIONS$|FORCE_COLOR$|INIT_CWD$)/
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
  return { ...env, NO_COLOR: '1', DO_NOT_TRACK: '1', STORYBOOK_DISABLE_TELEMETRY: '1' }
}

/** Runs a command to its end. `output` is both streams in order, without colour. */
export function run(command, args, { cwd = root, env = {} } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...userEnv(), ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      // npm is a batch file on Windows.
      shell: process.platform === 'win32' && command === 'npm',
    })
    const text = { stdout: '', stderr: '', output: '' }
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (chunk) => {
        text[stream] += chunk
        text.output += chunk
      })
    }
    child.on('error', reject)
    child.on('close', (code) => resolve({ ...text, code, output: stripVTControlCharacters(text.output) }))
  })
}

/** Like `run`, for a step that must succeed. */
export async function runOrThrow(command, args, options) {
  const result = await run(command, args, options)
  if (result.code !== 0)
    throw new Error(`${command} ${args.join(' ')} exited ${result.code}:\n${result.output}`)
  return result
}
