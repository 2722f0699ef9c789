import ts from 'typescript'
import { hostDeclaring, runnerOf } from '../../analysis/index.js'
import type { Runner } from '../../project/runner.js'
import type { Examination } from '../examine.js'
import type { Finding } from '../finding.js'

const ASSERTIONS = /^(?:\w*Assertion|Matchers|SnapshotMatchers|CustomMatcher)$/

export function checkBuiltIns({ registrations, program, runTime }: Examination): Finding[] {
  const builtIns = { vitest: builtInsOf(program, 'vitest'), jest: builtInsOf(program, 'jest') }
  return registrations.flatMap(({ matchers, host }) => {
    const runners = host ? [runnerOf(host)] : runTime.runners
    return (
      matchers
        .filter(({ name }) => runners.some((runner) => builtIns[runner].has(name)))
        // A package's names are not the user's to change.
        .filter(({ declaration }) => !declaration.getSourceFile().isDeclarationFile)
        .map(({ name, file, line }) => ({
          file,
          line,
          cause: `${name} is the name of a built-in. Registering it replaces the built-in in every test, while the types go on describing the built-in.`,
          fix: 'Rename the matcher, with its declaration and the calls that mean it.',
        }))
    )
  })
}

/** From the runner's own files, since in the merged interface a user's member can shadow the built-in. */
export function builtInsOf(program: ts.Program, runner: Runner): Set<string> {
  const names = new Set<string>()
  const visit = (node: ts.Node): void => {
    if (ts.isInterfaceDeclaration(node) && ASSERTIONS.test(node.name.text)) {
      for (const { name } of node.members) if (name && ts.isIdentifier(name)) names.add(name.text)
    } else if (ts.isSourceFile(node) || ts.isModuleDeclaration(node) || ts.isModuleBlock(node)) {
      ts.forEachChild(node, visit)
    }
  }
  for (const source of program.getSourceFiles()) {
    const host = source.fileName.includes('/@types/chai/') ? 'vitest' : hostDeclaring(source.fileName)
    if (host && runnerOf(host) === runner) visit(source)
  }
  return names
}
