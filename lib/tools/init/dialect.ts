import { ts } from '../compiler/index.js'
import { usesNodeModules } from '../generate/compilation.js'
import { relative } from '../project/paths.js'
import type { Situation } from './situation.js'

/** How to write a module that both the runner and the compiler accept. */
export interface Dialect {
  extension: string
  syntax: 'import' | 'require' | 'import-require'
  /**
   * The ending for an import of one of our files. If none suits both tools, it is undefined, and init writes a single
   * file.
   */
  importEnding: string | undefined
}

export function dialectOf({ language, isModule, runner, options, tests }: Situation): Dialect {
  const isCommonJs = usesNodeModules(options) ? !isModule : options.module === ts.ModuleKind.CommonJS
  const refusesImport = isCommonJs && options.verbatimModuleSyntax === true

  if (runner === 'vitest') {
    // Vitest cannot be loaded by require().
    const needsMark = !isModule && (language === 'js' || usesNodeModules(options) || refusesImport)
    const mark = needsMark ? 'm' : ''
    return { extension: `.${mark}${language}`, syntax: 'import', importEnding: `.${mark}js` }
  }
  if (language === 'js') {
    // Jest loads the setup file before every test, so it has to be the same kind of module as they are.
    const isAllCommonJs = isModule && tests.length > 0 && tests.every((file) => file.endsWith('.cjs'))
    const extension = isAllCommonJs ? '.cjs' : '.js'
    return { extension, syntax: isModule && !isAllCommonJs ? 'import' : 'require', importEnding: extension }
  }
  if (refusesImport) return { extension: '.ts', syntax: 'import-require', importEnding: undefined }
  // Here the compiler demands ./matchers.js, which Jest does not map to matchers.ts.
  const needsEnding = isModule && usesNodeModules(options)
  return { extension: '.ts', syntax: 'import', importEnding: needsEnding ? undefined : '' }
}

/** How a module in `folder` imports one of our files, if a spelling suits both tools. */
export function specifierOf({ importEnding }: Dialect, folder: string, file: string): string | undefined {
  if (importEnding === undefined) return undefined
  return relative(folder, file)
    .replace(/^(?!\.\.\/)/, './')
    .replace(/\.\w+$/, importEnding)
}
