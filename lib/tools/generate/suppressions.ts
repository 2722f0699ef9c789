// Finds each `@ts-expect-error` that stood in for a matcher's type. Once the matcher has one, the line is an error.
import { UNUSED_DIRECTIVE } from '../compiler/index.js'
import { at } from '../project/place.js'
import { createProgram } from '../project/program.js'
import { readText } from '../project/read-text.js'
import type { Companion } from './companion.js'

/** Call it once the file is written. It compiles only the files that have such a comment beside a matcher's name. */
export function findUnusedSuppressions({
  file,
  names,
  compilation: { project, relevant },
}: Companion): string[] {
  const mayHold = (text: string): boolean =>
    Array.from(text.matchAll(/@ts-expect-error.*\r?\n.*/g)).some(([lines]) =>
      names.some((name) => lines.includes(`.${name}`)),
    )
  const files = relevant.files.filter((name) => mayHold(readText(name) ?? ''))
  if (files.length === 0) return []
  const program = createProgram(project, { rootNames: [...new Set([...relevant.roots, ...files, file])] })
  return program
    .getTypeErrors(files.flatMap((name) => program.getSourceFile(name) ?? []))
    .flatMap(({ code, place }) => (code === UNUSED_DIRECTIVE && place ? [place] : []))
    .filter((place) => mayHold((readText(place.file) ?? '').slice(place.start).split('\n', 2).join('\n')))
    .map((place) =>
      at(place, 'The call below now compiles, which makes this @ts-expect-error an error. Delete it.'),
    )
}
