import fs from 'node:fs'
import { fileURLToPath } from 'node:url'

const reportMemory = fileURLToPath(new URL('report-memory.cjs', import.meta.url))

/**
 * Times a command from start to exit, and throws unless it succeeds and prints `expected`. `peaks` has the peak
 * memory of each of its processes, and `MB` the largest.
 */
export async function measure(project, script, args, expected) {
  const file = project.path('.peaks')
  fs.writeFileSync(file, '')
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(reportMemory)}`, PEAK_MEMORY_FILE: file }
  const start = performance.now()
  const { code, output } = await project.node([script, ...args], env)
  const ms = performance.now() - start
  if (code !== 0 || !expected.test(output)) throw new Error(`${args.join(' ')} exited ${code}:\n${output}`)
  const peaks = project
    .read('.peaks')
    .trim()
    .split('\n')
    .map((kB) => kB / 1024)
  return { ms, MB: Math.max(...peaks), peaks }
}

export function measureCompiler(project) {
  return measure(
    project,
    project.consumer.bin('typescript', 'tsc'),
    ['--noEmit', '-p', 'jsconfig.json'],
    /^$/,
  )
}
