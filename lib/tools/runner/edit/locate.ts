import path from 'node:path'
import { ts } from '../../compiler/index.js'
import { type Place, placeOf } from '../../project/place.js'
import { readText } from '../../project/read-text.js'
import { findAll } from '../../project/tree.js'
import type { RunnerProject } from '../answers.js'

/** The line of the project's config that names one of its setup files, if that is written there as a string. */
export function placeOfSetupEntry({ configFile }: RunnerProject, file: string): Place | undefined {
  const text = configFile && readText(configFile)
  if (!text) return undefined
  const stemOf = (name: string): string => name.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '')
  const names = (entry: string): boolean => {
    const route = stemOf(entry.replace(/^(?:<rootDir>\/?|\.{1,2}\/)+/, ''))
    const isPackageEntry = file.includes(`/node_modules/${/^(?:@[^/]+\/)?[^/]+/.exec(entry)?.[0]}/`)
    return isPackageEntry || (route !== '' && stemOf(file).endsWith(path.posix.normalize(`/${route}`)))
  }
  const source = ts.parse(configFile, text)
  const matches = findAll(source, ts.isStringLiteralLike).filter(
    (literal) => names(literal.text) && !ts.isImportDeclaration(literal.parent),
  )
  const isInOption = (literal: ts.Node): boolean =>
    /setup/i.test(ts.findAncestor(literal, ts.isPropertyAssignment)?.name.getText() ?? '')
  const entry = matches.find(isInOption) ?? matches[0]
  return entry && placeOf(entry)
}
