// Tries a fix on the compiler, in memory, so that doctor prints only one that works.
import { type Expect, findExpects } from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import { createProgram } from '../project/program.js'
import type { Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import type { TsProject } from './ts-projects.js'

export interface Change {
  /** Root files to add, and to take out. */
  add?: string[]
  remove?: string[]
  options?: ts.CompilerOptions
  edit?: { file: string; change: (text: string) => string }
}

/** The `expect`s that `files` would have after the change. */
export function expectsAfter(
  project: Project,
  tsProject: TsProject,
  change: Change,
  files: string[],
): Expect[] {
  const { add = [], remove = [], options, edit } = change
  const program = createProgram(
    { ...project, configs: tsProject.config ? [tsProject.config] : [] },
    {
      rootNames: [...tsProject.program.getRootFileNames().filter((file) => !remove.includes(file)), ...add],
      options: { ...tsProject.program.getCompilerOptions(), ...options },
      read: (file) => (file === edit?.file ? edit.change(readText(file) ?? '') : readText(file)),
    },
  )
  return findExpects(
    program,
    [...new Set(files)].flatMap((file) => program.getSourceFile(file) ?? []),
  )
}

export function hasType(expects: Expect[], name: string): boolean {
  const uses = expects
    .flatMap((expect) => [...expect.uses, ...expect.builtInUses])
    .filter((use) => use.name === name)
  return uses.length > 0
    ? uses.every(({ member }) => member)
    : expects.some(({ members }) => members.has(name))
}

export function withLineAtTop(file: string, line: string): Change {
  return { edit: { file, change: (text) => `${line}\n${text}` } }
}
