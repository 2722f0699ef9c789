// Reads the project once, and pairs each hand-written declaration with the definitions that it describes.
import {
  builtInsOf,
  type Definition,
  definitionOf,
  familyOf,
  findRegistrations,
  type Host,
  HOSTS,
  namesOf,
  type RegisteredMatcher,
  type Registration,
} from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { analysisOptions } from '../../generate/compilation.js'
import { formatOf } from '../../generate/header.js'
import type { Package } from '../../project/package.js'
import { isInPackage, relative, shown } from '../../project/paths.js'
import { assertParses, createProgram } from '../../project/program.js'
import type { Project } from '../../project/project.js'
import { hasLostCharacters } from '../../project/read-text.js'
import { findHandWritten, type HandWritten, type Member } from './hand-written.js'
import { isPublished } from './published.js'
import { belongsTo, type Sources } from './sources.js'

export interface Defined {
  registered: RegisteredMatcher
  definition: Definition
  host: Host | undefined
}

export interface Matcher {
  name: string
  /** Empty if the matcher was never declared. */
  members: Member[]
  /** The project's own functions that are registered under the name. */
  definitions: Defined[]
  /** Why it has to keep its declaration, where that is known before any edit is tried. */
  obstacle: string | undefined
}

export interface Survey {
  pkg: Package
  project: Project
  /** Every compiler config that may name a declaration file. */
  configFiles: string[]
  program: ts.Program
  checker: ts.TypeChecker
  /** The package's own files, except generated ones. */
  sources: ts.SourceFile[]
  handWritten: HandWritten
  /** The registrations that include any of the project's own matchers. */
  registrations: Registration[]
  /** The project's own matchers, and none from other packages. */
  matchers: Matcher[]
}

const SETUP_FILE = /^(?!.*(?:example|fixture|template))(?=.*(?:setup|matcher))/i

export function surveyProject(pkg: Package, { project, strays, configFiles }: Sources): Survey {
  const program = createProgram(project, {
    rootNames: [...project.fileNames, ...strays],
    options: analysisOptions(project.options),
    withDocs: true,
  })
  assertParses(program, project.configFile)
  const checker = program.getTypeChecker()
  const sources = program
    .getOwnSourceFiles()
    .filter(({ fileName, text }) => formatOf(text) === undefined && belongsTo(pkg, project, fileName))
  const handWritten = findHandWritten(program, sources)
  const declared = namesOf(handWritten.members)

  // A file that the config leaves out may be an example or a fixture.
  const all = findRegistrations(program).filter(
    ({ file, matchers }) =>
      !strays.includes(file) ||
      SETUP_FILE.test(relative(pkg.root, file)) ||
      matchers.some(({ name }) => declared.includes(name)),
  )
  const isOwn = ({ file, declaration }: RegisteredMatcher): boolean =>
    !isInPackage(file) && !declaration.getSourceFile().isDeclarationFile
  const registered = all.flatMap(({ matchers }) => matchers)
  const defined = registered
    .filter(isOwn)
    .filter(
      (matcher, index, own) => own.findIndex((other) => other.declaration === matcher.declaration) === index,
    )
    .map((matcher): Defined => ({
      registered: matcher,
      definition: definitionOf(checker, matcher),
      host: all.find(({ matchers }) => matchers.includes(matcher))?.host,
    }))
    .filter(({ definition }) => !isInPackage(definition.trail.at(-1)?.getSourceFile().fileName ?? ''))
  const ownNames = namesOf(defined.map((each) => each.registered))

  const families = new Set(
    all.flatMap(({ host }) => (host ? [host] : HOSTS.map(({ name }) => name))).map(familyOf),
  )
  const isBuiltIn = (name: string): boolean =>
    [...families].some((family) => builtInsOf(program, family).has(name))
  const obstacleTo = (name: string, members: Member[], definitions: Defined[]): string | undefined => {
    if (definitions.length === 0) return 'no call of expect.extend in this project lists it by name'
    if (isBuiltIn(name)) return 'it replaces a built-in matcher, whose type would take its place'
    const declaring = members.map(({ node }) => node.getSourceFile())
    const published = declaring.find((source) => isPublished(pkg, source))
    if (published)
      return `the package publishes ${shown(published.fileName)}, and its users need the declaration`
    const defining = definitions.flatMap(({ definition }) =>
      definition.trail.map((node) => node.getSourceFile()),
    )
    const foreign = defining.find((source) => !sources.includes(source))
    if (foreign) return `it is defined in ${shown(foreign.fileName)}, which is outside this package`
    const damaged = [...declaring, ...defining].find(({ text }) => hasLostCharacters(text))
    return damaged && `${shown(damaged.fileName)} is not valid UTF-8, so saving it would lose characters`
  }

  const unregistered = declared.filter(
    (name) => !registered.some((each) => each.name === name) && !isBuiltIn(name),
  )
  const matchers = [...ownNames, ...unregistered].map((name): Matcher => {
    const members = handWritten.members.filter((member) => member.name === name)
    const definitions = defined.filter((each) => each.registered.name === name)
    const obstacle = members.length > 0 ? obstacleTo(name, members, definitions) : undefined
    return { name, members, definitions, obstacle }
  })
  const registrations = all.filter((each) => each.matchers.some(({ name }) => ownNames.includes(name)))
  return { pkg, project, configFiles, program, checker, sources, handWritten, registrations, matchers }
}
