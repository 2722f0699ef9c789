/** The consumers that bring each compiler. */
export const COMPILERS = [
  { version: '5.9', from: 'vitest3' },
  { version: '6', from: 'vitest4' },
  { version: '7', from: 'vitest5' },
]

const MODULES = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
  node10: { module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true },
}

/** A strict config that checks declaration files too, except the compiler's own. */
export function strictConfig(options = {}, resolution = 'nodenext') {
  const libs = { skipLibCheck: false, skipDefaultLibCheck: true }
  const base = { strict: true, ...libs, noEmit: true, target: 'esnext', types: ['node'] }
  return { compilerOptions: { ...base, ...MODULES[resolution], ...options } }
}

/** What the compiler printed, less the clash between Vitest 3.2's own declarations and Chai's. */
export function errorsOf({ output, code }) {
  const lines = output.split('\n').filter(Boolean)
  if (code !== 0 && lines.length === 0) return [`exit code ${code}`]
  return lines.filter((line) => !/node_modules.*'containSubset'/.test(line))
}
