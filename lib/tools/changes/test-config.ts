import type { Config } from '../project/config.js'
import { absolute, relative } from '../project/paths.js'
import { asJson } from '../project/source-text.js'

/** The text of a config at `file` that checks `include` under the options of `build`, and writes nothing. */
export function testConfigText(file: string, build: Config, include: string[], allowJs = false): string {
  const { composite, incremental, emitDeclarationOnly, rootDir } = build.parsed.options
  const compilerOptions = {
    noEmit: true,
    skipLibCheck: true,
    ...(allowJs && { allowJs }),
    ...(rootDir !== undefined && { rootDir: '.' }),
    ...(composite && { composite: false }),
    ...(incremental && { incremental: false, tsBuildInfoFile: null }),
    ...(emitDeclarationOnly && { emitDeclarationOnly: false }),
  }
  const base = relative(absolute(file, '..'), build.file).replace(/^(?!\.\.\/)/, './')
  return asJson({ extends: base, compilerOptions, include, exclude: ['node_modules'] })
}
