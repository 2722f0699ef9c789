import ts from 'typescript'
import { scan } from '../project/scan.js'
import { absolute, DECLARATION_FILE, isInPackage, SOURCE_FILE } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { findModuleFile } from './module-file.js'

/** Everything that running some files loads. */
export interface Loaded {
  files: Set<string>
  /** The specifiers that lead to none of the user's files: packages, and aliases that only a bundler knows. */
  packages: Set<string>
  /** Those of them that are imported only for their effects. */
  effects: Set<string>
  /** Whether one of the files chooses what to import at run time. */
  isOpenEnded: boolean
}

const COMPUTED_IMPORT =
  /\bimport\.meta\.glob\b|\b(?:require|import)\s*\(\s*(?:[^'"`\s)/]|`[^`]*\$\{|['"][^'"]*['"]\s*\+)/

/** Follows imports as a runner does, which takes no notice of declaration files. */
export class ImportGraph {
  private readonly direct = new Map<string, Loaded>()

  constructor(private readonly options: ts.CompilerOptions) {}

  loadedBy(entries: Iterable<string>): Loaded {
    const all: Loaded = {
      files: new Set(entries),
      packages: new Set(),
      effects: new Set(),
      isOpenEnded: false,
    }
    for (const file of all.files) {
      const direct = this.direct.get(file) ?? this.importsOf(file)
      this.direct.set(file, direct)
      for (const key of ['files', 'packages', 'effects'] as const)
        direct[key].forEach((item) => all[key].add(item))
      all.isOpenEnded ||= direct.isOpenEnded
    }
    return all
  }

  /** The user's own file behind a specifier. */
  resolve(specifier: string, from: string): string | undefined {
    if (specifier.startsWith('.')) return findModuleFile(absolute(from, '..', specifier))
    const found = ts.resolveModuleName(specifier, from, this.options, {
      ...ts.sys,
      readFile: readText,
    }).resolvedModule
    if (!found || found.isExternalLibraryImport || isInPackage(found.resolvedFileName)) return undefined
    return findModuleFile(found.resolvedFileName.replace(DECLARATION_FILE, '')) ?? found.resolvedFileName
  }

  private importsOf(file: string): Loaded {
    const text = SOURCE_FILE.test(file) ? (readText(file) ?? '') : ''
    const files = new Set<string>()
    const packages = new Set<string>()
    for (const { fileName: specifier } of ts.preProcessFile(text, true, true).importedFiles) {
      const target = this.resolve(specifier, file)
      if (target) files.add(target)
      else packages.add(specifier)
    }
    const effects = new Set(scan(file, text).effects.filter((specifier) => packages.has(specifier)))
    return { files, packages, effects, isOpenEnded: COMPUTED_IMPORT.test(text) }
  }
}
