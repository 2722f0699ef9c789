// One program with every file that affects matchers, whether or not the user's configs include it.
import fs from 'node:fs'
import { builtInsOf } from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import { findPackage } from '../project/packages.js'
import { absolute } from '../project/paths.js'
import { createProgram } from '../project/program.js'
import type { Project } from '../project/project.js'
import type { Runner } from '../project/runner.js'
import { includesFile, type TsProject } from './ts-projects.js'

export function programWith(
  project: Project,
  tsProjects: TsProject[],
  files: string[],
  options: ts.CompilerOptions,
  runners: Runner[],
): ts.Program {
  const unknown = runners.filter(
    (runner) => !tsProjects.some(({ program }) => builtInsOf(program, runner).size > 0),
  )
  const [first, ...others] = tsProjects
  if (first && others.length + unknown.length === 0 && files.every((file) => includesFile(first, file)))
    return first.program

  const roots = tsProjects.flatMap(({ program }) => program.getRootFileNames())
  const lists = tsProjects.map(({ program }) => program.getCompilerOptions().types)
  const types = options.types && { types: [...options.types, ...lists.flatMap((list) => list ?? [])] }
  const rootNames = [
    ...new Set([...roots, ...files, ...unknown.flatMap((runner) => typesOfBuiltIns(project.root, runner))]),
  ]
  return createProgram(
    { ...project, configs: [] },
    { rootNames, options: { ...options, ...types, allowJs: true } },
  )
}

/** For each runner, how to get from the project to the declaration file that leads to all its built-ins. */
const BUILT_INS: Record<Runner, { packages: string[]; file: string }> = {
  vitest: { packages: ['vitest'], file: 'dist/index.d.ts' },
  jest: { packages: ['jest', '@jest/core', 'jest-snapshot'], file: 'build/index.d.ts' },
}

function typesOfBuiltIns(root: string, runner: Runner): string[] {
  const { packages, file } = BUILT_INS[runner]
  const folder = packages.reduce<string | undefined>((from, name) => {
    const found = from && findPackage(from, name)
    return found && absolute(fs.realpathSync(found))
  }, root)
  return folder ? [`${folder}/${file}`] : []
}
