import ts from 'typescript'
import { findAll } from '../../project/tree.js'
import { membersOf, namesOf } from '../../analysis/index.js'
import type { Examination } from '../examine.js'
import type { Finding } from '../finding.js'

/** The file through which each of the pack's entries declares it. */
const PACK_DECLARATION = /\/matchwright\/dist\/.*\/declare-pack\.d\.ts$/

/** One of two matchers with the same name replaces the other, while the types describe only the pack's. */
export function checkPackNames({ registrations, program }: Examination): Finding[] {
  const taken = packNames(program)
  return registrations
    .flatMap(({ matchers }) => matchers)
    .filter(({ name, declaration }) => taken.has(name) && !declaration.getSourceFile().isDeclarationFile)
    .map(({ name, file, line }) => ({
      file,
      line,
      cause: `${name} is also in Matchwright's pack, which this project loads. Whichever is registered last runs, and the types describe the pack's.`,
      fix: 'Rename the matcher, with the calls that mean it, or delete it and use the one in the pack.',
    }))
}

function packNames(program: ts.Program): Set<string> {
  const members = program
    .getSourceFiles()
    .filter(({ fileName }) => PACK_DECLARATION.test(fileName))
    .flatMap((source) => findAll(source, ts.isInterfaceDeclaration))
    .flatMap((node) => membersOf(program.getTypeChecker(), node))
  return new Set(namesOf(members))
}
