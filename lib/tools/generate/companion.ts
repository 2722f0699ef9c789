import fs from 'node:fs'
import { ts } from '../compiler/index.js'
import { absolute, ancestors, DECLARATION_FILE, isFile, shown } from '../project/paths.js'
import { at } from '../project/place.js'
import type { Project } from '../project/project.js'
import { describeLostCharacters, hasLostCharacters, readText } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'
import { adviseOnSetUp } from './advice.js'
import { analysisOptions, type Compilation, compile } from './compilation.js'
import { attach } from './attachment.js'
import { renderFormat1 } from './format-1.js'
import { saysTheSame } from './gist.js'
import { type ExportedSet, Links } from './links.js'
import { COMPANION_NAME, defaultLocation } from './location.js'
import { findRelevantFiles } from './relevant-files.js'
import { FORMAT, formatOf } from './header.js'
import { findRegistrations, type Host, loadsEntry, namesOf, type Registration } from '../analysis/index.js'
import { type Members, writeMembers } from './assertion-interface.js'
import { sourceMapOf } from './source-map.js'
import { typeSeenBy } from './stand-in.js'
import { render } from './render.js'

/** `not-needed`: there is no file, and it would add nothing to what is typed already. */
export type Status = 'current' | 'stale' | 'missing' | 'not-needed'

export interface Companion {
  file: string
  /** What the file should hold. */
  text: string
  status: Status
  /** Such a file can be current, and is still replaced by a run that may write. */
  isInOldFormat: boolean
  /** The source map that belongs beside it. Without a `text`, none is needed. It has no part in the status. */
  map: { file: string; text: string | undefined }
  hosts: Host[]
  /** The matchers that `text` declares. */
  names: string[]
  /** The registered matchers that it leaves to the host, a package or the user's own declarations. */
  typedElsewhere: string[]
  registrations: Registration[]
  /** Whole messages, each with its place. */
  warnings: string[]
  compilation: Compilation
}

/** Works out the companion file without writing it. `out` is relative to the working directory. */
export function planCompanion(project: Project, out?: string): Companion {
  const relevant = findRelevantFiles(project, analysisOptions(project.options))
  const file = out === undefined ? defaultLocation(project, relevant) : absolute(out)
  const existing = readExisting(file)
  const compilation = compile(project, relevant, file)
  const { program, standIn, candidates } = compilation
  const attachment = attach(program.getTypeChecker(), standIn, candidates, findRegistrations(program))
  const { hosts, registrations } = attachment
  const written = writeMembers(compilation, registrations, hosts)
  const sets = exportedSets(compilation, written)
  const fresh = withLineEndsOf(
    existing || registrations[0]?.call.getSourceFile().text,
    render(hosts, written, sets),
  )
  const format = formatOf(existing ?? '')
  const isCurrent =
    existing !== undefined &&
    format !== undefined &&
    saysTheSame(existing, format === FORMAT ? fresh : renderFormat1(compilation, registrations, hosts))
  // A file that a formatter has been over stays as it is.
  const text = isCurrent && format === FORMAT ? existing : fresh
  const unlinked = new Map(
    written.written.filter(({ name }) => !sets.has(name)).map(({ name, node }) => [name, node]),
  )

  const isNeeded = written.written.length > 0 || awaitsHost(compilation, hosts, written.typedElsewhere)
  const warnings = [
    ...warnOfUnread(compilation, registrations, text),
    ...written.warnings,
    ...(isNeeded ? adviseOnSetUp(compilation, attachment) : []),
  ]
  return {
    file,
    text,
    status: isCurrent ? 'current' : existing !== undefined ? 'stale' : isNeeded ? 'missing' : 'not-needed',
    isInOldFormat: format !== undefined && format < FORMAT,
    map: { file: `${file}.map`, text: unlinked.size > 0 ? sourceMapOf(file, text, unlinked) : undefined },
    hosts,
    names: namesOf(written.written),
    typedElsewhere: written.typedElsewhere,
    registrations,
    warnings: [...new Set(warnings)],
    compilation,
  }
}

/** The sets whose names cannot be read, and the files whose characters were lost on their way into `text`. */
export function warnOfUnread(
  { program }: Compilation,
  registrations: Registration[],
  text: string,
): string[] {
  return [
    ...registrations
      .flatMap(({ unresolved }) => unresolved)
      .map((set) =>
        at(set, `Cannot tell which matchers ${excerpt(set.node)} holds: ${set.reason}. ${HOW_TO_RESOLVE}`),
      ),
    ...(hasLostCharacters(text) ? program.getOwnSourceFiles() : [])
      .filter((source) => hasLostCharacters(source.text))
      .map((source) => describeLostCharacters(source.fileName, source.text)),
  ]
}

const HOW_TO_RESOLVE = 'They stay untyped until they are listed by name in an object.'

function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/[\s\p{Cc}]+/gu, ' ')
  return `\`${text.length > 40 ? `${text.slice(0, 39)}…` : text}\``
}

/** The exported set of each matcher that has one. */
function exportedSets(compilation: Compilation, { written, exports }: Members): Map<string, ExportedSet> {
  const links = new Links(compilation, exports)
  return new Map(
    written.flatMap(({ name, entry }) => {
      const set = entry && links.setOf(entry.matcher, entry.registration.file)
      return set ? [[name, set] as const] : []
    }),
  )
}

/** Line ends are the one thing that a formatter checks even in code that it is told to leave alone. */
function withLineEndsOf(model: string | undefined, text: string): string {
  return model?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text
}

/** Whether the user has put matchers on our `Assertion`, while nothing attaches that to the host. */
function awaitsHost({ program, standIn }: Compilation, hosts: Host[], names: string[]): boolean {
  const ours = typeSeenBy(program.getTypeChecker(), standIn, 'matchwright')
  return names.some((name) => ours?.getProperty(name)) && !hosts.some((host) => loadsEntry(program, host))
}

/** The file's text, provided that the file is ours to replace. */
function readExisting(file: string): string | undefined {
  if (fs.existsSync(file) && !fs.statSync(file).isFile()) {
    throw new UserError(`${shown(file)} is not a file. Name a file to write, such as ${COMPANION_NAME}.`)
  }
  if (ancestors(absolute(file, '..')).some(isFile)) {
    throw new UserError(`Cannot write ${shown(file)}: part of the path is a file. Choose another with --out.`)
  }
  if (!DECLARATION_FILE.test(file)) {
    throw new UserError(`Cannot write declarations to ${shown(file)}: the name must end in .d.ts.`)
  }
  const text = readText(file)
  if (text === undefined || text.trim() === '') return text
  const format = formatOf(text)
  if (format === undefined) {
    throw new UserError(
      `${shown(file)} was not generated by Matchwright, so it is left as it is. Rename it, or choose another file with --out.`,
    )
  }
  if (format > FORMAT) {
    throw new UserError(
      `${shown(file)} is in format ${format}, and this Matchwright knows formats up to ${FORMAT}. Update Matchwright, or delete the file.`,
    )
  }
  return text
}

/** Whether one of the user's files pulls the companion in with a `/// <reference path>`. */
export function isReferenced({ file, compilation }: Companion): boolean {
  return compilation.program
    .getOwnSourceFiles()
    .some((source) =>
      source.referencedFiles.some(({ fileName }) => absolute(source.fileName, '..', fileName) === file),
    )
}
