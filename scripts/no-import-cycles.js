// An ESLint rule. Unlike the published ones it counts imports of types too, and needs no resolver.
import fs from 'node:fs'
import path from 'node:path'

const RELATIVE_IMPORT = /^(?:import|export|\})[^'\n]*'(\.[^']*)\.js'$/gm
const cache = new Map()

const sourceOf = (from, specifier) => path.resolve(path.dirname(from), specifier.replace(/(\.js)?$/, '.ts'))

function importsOf(file) {
  const modified = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs
  if (!modified) return []
  if (cache.get(file)?.modified !== modified) {
    const found = [...fs.readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)]
    cache.set(file, { modified, imports: found.map(([, specifier]) => sourceOf(file, specifier)) })
  }
  return cache.get(file).imports
}

/** The chain of imports that leads from `file` to `goal`, if there is one. */
function chainTo(goal, file, seen = new Set()) {
  if (file === goal) return [file]
  if (seen.has(file)) return undefined
  seen.add(file)
  for (const next of importsOf(file)) {
    const chain = chainTo(goal, next, seen)
    if (chain) return [file, ...chain]
  }
  return undefined
}

export const noImportCycles = {
  create(context) {
    const check = (node) => {
      if (!node.source?.value.startsWith('.')) return
      const chain = chainTo(context.filename, sourceOf(context.filename, node.source.value))
      const names = chain?.map((file) => path.relative(context.cwd, file)).join(' → ')
      if (chain) context.report({ node, message: `This import comes back here: ${names}.` })
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check }
  },
}
