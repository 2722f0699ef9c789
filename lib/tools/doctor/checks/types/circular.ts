// `MatchersOf` needs the type of the set, so the set's type must not need that of `expect`.
import { matchersOfIn, namesOf } from '../../../analysis/index.js'
import { placeOf } from '../../../project/place.js'
import type { Finding } from '../../finding.js'
import { generateCommands, projectOf } from '../../fixes/generate.js'
import { CIRCULAR } from '../../symptoms/compile-errors.js'
import type { Examination } from '../../symptoms/index.js'
import { describeError } from './compiler-errors.js'

export function checkCircular(examination: Examination): Finding[] {
  const { declarations, errors, gaps } = examination
  const circular = errors.filter(({ name, diagnostic }) => !name && CIRCULAR.includes(diagnostic.code))
  const lines = declarations.filter(({ isOwn, node }) => isOwn && matchersOfIn(node).length > 0)
  const [error] = circular
  const { node } =
    lines.find(({ file }) => circular.some(({ diagnostic }) => diagnostic.place.file === file)) ??
    lines[0] ??
    {}
  if (!error || !node) return []
  return [
    {
      ...placeOf(node),
      cause: `This MatchersOf line is circular: the type of the set depends on the type of expect, which the line adds to. ${describeError(error)}`,
      fix: 'Move the set to a constant at the top level of a file, and name that here. Or delete this interface, and run:',
      code: generateCommands(examination, projectOf(examination, error.view)),
      explains: namesOf(gaps),
      isNote: false,
    },
  ]
}
