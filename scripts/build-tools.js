// Builds the parts that run in Node, outside any test: the command line and the Vitest plugin.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'

export async function buildTools(root) {
  const dist = path.join(root, 'dist')
  const { version } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'))
  const shared = {
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    define: { MATCHWRIGHT_VERSION: JSON.stringify(version) },
  }
  await build({
    ...shared,
    entryPoints: {
      cli: 'lib/tools/cli/main.ts',
      'tools/worker': 'lib/tools/plugin/worker.ts',
      'tools/ask-vitest': 'lib/tools/runner/children/ask-vitest.ts',
      'tools/ask-jest': 'lib/tools/runner/children/ask-jest.ts',
      'tools/probe-vitest': 'lib/tools/runner/children/probe-vitest.ts',
      'tools/probe-jest': 'lib/tools/runner/children/probe-jest.ts',
    },
    format: 'esm',
    splitting: true,
    chunkNames: 'tools/[name]-[hash]',
  })
  chmodSync(path.join(dist, 'cli.js'), 0o755)

  // Each form is one file, since every Vitest run loads it.
  const plugin = { ...shared, entryPoints: { plugin: 'lib/tools/plugin/index.ts' } }
  await build({ ...plugin, format: 'esm' })
  await build({
    ...plugin,
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    define: { ...shared.define, 'import.meta.url': 'moduleUrl' },
    banner: { js: "'use strict'\nconst moduleUrl = require('node:url').pathToFileURL(__filename)" },
  })
  const source = readFileSync(path.join(root, 'lib/tools/plugin/index.ts'), 'utf8')
  const { outputText } = ts.transpileDeclaration(source, {})
  for (const file of ['plugin.d.ts', 'plugin.d.cts']) writeFileSync(path.join(dist, file), outputText)
}
