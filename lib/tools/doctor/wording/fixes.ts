// What each fix says. The checks and the files in ../fixes decide which one applies, and work out its lines.
import { shown } from '../../project/paths.js'
import { describePlace, type Place } from '../../project/place.js'

export interface Fix {
  text: string
  /** Lines to copy: code, config or a command. */
  snippet?: readonly string[]
  /** A sentence that follows them. */
  after?: string | undefined
}

type Lines = readonly string[]

/** Where in a runner's config an option goes. `project` is empty for one that has no name. */
export interface InConfig {
  file: string
  project: string | undefined
}

function inConfig({ file, project }: InConfig): string {
  const owner = project === undefined ? '' : ` of the project ${project || 'that has this test'}`
  return `${owner}${file.endsWith('/package.json') ? ' under "jest"' : ''} in ${shown(file)}`
}

const fix = (text: string, snippet: Lines = []): Fix => ({ text, snippet })
const prefixed = (sentence: string, rest: Fix): Fix => ({ ...rest, text: `${sentence} ${rest.text}` })

export const FIXES = {
  // Files and commands
  run: (commands: Lines) => fix('Run:', commands),
  rename: (file: string) => fix(`Rename it to ${shown(file)}.`),
  create: (file: string, lines: Lines) => fix(`Create ${shown(file)} with:`, lines),
  addAtTop: (file: string, line: string) => fix(`Add this line at the top of ${shown(file)}:`, [line]),
  addAtEnd: (file: string, lines: Lines) => fix(`Add this at the end of ${shown(file)}:`, lines),
  replaceImport: (place: Place, line: string) =>
    fix(`Replace the import at ${describePlace(place)} with:`, [line]),
  installFirst: (command: string, rest: Fix) => prefixed(`Run \`${command}\`.`, rest),
  dedupe: (name: string, command: string) =>
    fix(`Ask for the same version of ${name} in every package.json, then run:`, [command]),
  upgrade: (name: string, oldest: string) => fix(`Upgrade ${name} to ${oldest} or later.`),
  followCompiler: (commands: Lines) =>
    fix('Correct it as the compiler says. To see every error, run:', commands),

  // The compiler's config
  setInConfig: (file: string, lines: Lines) => fix(`Set this in ${shown(file)}:`, lines),
  setCompilerOption: (file: string, line: string) =>
    fix(`Set this under "compilerOptions" in ${shown(file)}:`, [line]),
  moveUnderCompilerOptions: (line: string) => fix('Move it under "compilerOptions":', [line]),
  allowJsFirst: (rest: Fix) => prefixed('Turn on "allowJs" under "compilerOptions".', rest),
  thenRun: (commands: Lines, rest: Fix): Fix => ({
    ...rest,
    after: `Then run \`${commands.join('`, and `')}\`.`,
  }),
  excludeOtherTool: (rest: Fix) => prefixed("Give the other tool's files a config of their own.", rest),
  importInEachTest: (rest: Fix) => prefixed('Import expect in each test.', rest),
  useTypesEntry: (wrong: string, right: string) =>
    fix(`Wherever you name ${wrong}, write this in its place:`, [right]),

  // Declarations
  makeModule: (line: string) => fix('Make it a module, with this line at the top:', [line]),
  replaceBlock: (lines: Lines) => fix('Replace the block with:', lines),
  rewrite: (line: string) => fix('Write it like this:', [line]),
  beginInterface: (name: string, parameters: Lines) =>
    fix(
      `Begin the interface like this, where ${parameters.length > 1 ? 'R is what a matcher returns, and ' : ''}T is the received value:`,
      [`interface ${name}<${parameters.join(', ')}>`],
    ),
  addToInterface: (place: Place, lines: Lines) =>
    fix(`Add this to the interface at ${describePlace(place)}:`, lines),
  dropReceived: (isInherited: boolean, lines: Lines) =>
    fix(
      isInherited
        ? 'Take the set out of "extends", and declare the members without it:'
        : 'Declare it without that parameter:',
      lines,
    ),
  moveMatchersOf: (lines: Lines) => fix('Take MatchersOf off this interface, and add:', lines),
  declareYourself: (name: string, file: string, lines: Lines) =>
    fix(
      `No entry of ${name} gives the expect in ${shown(file)} this matcher. Declare it yourself, in a .d.ts file that the config includes:`,
      lines,
    ),
  orMigrate: (command: string, rest: Fix): Fix => ({
    ...rest,
    after: `Or run \`${command}\`, which moves the types to the definitions and deletes the declarations.`,
  }),
  hoistSet: (commands: Lines) =>
    fix(
      'Move the set to a constant at the top level of a file, and name that here. Or delete this interface, and run:',
      commands,
    ),
  typeWithoutExpect: (name: string, parameter: string | undefined, commands: Lines) =>
    fix(
      `Give ${parameter ? `the parameter ${parameter}` : 'the result'} of ${name} a type that is not taken from expect. Or delete this interface, and run:`,
      commands,
    ),
  dropAnnotation: () =>
    fix(
      'Remove the annotation, or check against that type with `satisfies` instead. Annotate each parameter.',
    ),
  deleteDirective: () => fix('Delete the comment.'),
  useExtended: (place: Place) => fix(`Use the expect that is made at ${describePlace(place)}.`),
  importPackExpect: (line: string) => fix('Import expect from the pack instead:', [line]),

  // The runner's config
  addToOption: (option: string, place: InConfig, entry: string) =>
    fix(`Add this to ${option}${inConfig(place)}:`, [entry]),
  moveToOption: (option: string, place: InConfig, entry: string) =>
    fix(`The config has it under another option. Move it to ${option}${inConfig(place)}:`, [entry]),
  setOption: (under: string | undefined, place: InConfig, line: string) =>
    fix(`Set this${under ? ` under ${under}` : ''}${inConfig(place)}:`, [line]),
  replaceEntry: (entry: string) => fix('Name this entry in its place:', [entry]),
  removeFlag: (script: string, flag: string) =>
    fix(`Take this flag out of the script behind ${script}:`, [flag]),
  correctPath: () => fix('Correct the path, or install the package that it names.'),
  followRunner: (suite: string) =>
    fix(`Correct it as the runner says. To see the whole error, run ${suite}.`),

  // Registrations
  spread: (name: string) => fix(`Spread it, in place of ${name}:`, [`...${name}`]),
  registerExport: (set: string, name: string) =>
    fix(`Register this, in place of ${set}:`, [`${set}.${name}`]),
  exportOnlyMatchers: () => fix('Export from that module only matchers, or register them by name.'),
  registerOrUndeclare: () =>
    fix('Pass the definition to expect.extend() in a setup file, or remove the declaration.'),
  registerPackage: (name: string) => fix(`Pass the matchers of ${name} to expect.extend() in a setup file.`),
  registerOn: (runner: string) =>
    fix(`Register the matcher with ${runner}'s expect.extend() in a setup file.`),
  checkSpelling: (runner: string) =>
    fix(
      `Check the spelling. If it is right, register the matcher with ${runner}'s expect.extend() in a setup file.`,
    ),
  callFunction: (name: string, file: string) =>
    fix(`Call ${name}() in a setup file, or at the top of ${shown(file)}.`),
  moveToSetup: () => fix('Move the registration to a setup file.'),
  runAlways: (obstacle: string | undefined) =>
    fix(
      `${obstacle ? `At present, ${obstacle}. ` : ''}Register at the top level of a setup file, or of a file that it imports with a plain \`import '…'\`.`,
    ),
  replaceStatement: (lines: Lines) => fix('Replace the statement with:', lines),
  importPlainly: () =>
    fix('Load the module with a plain import or require(), and register at the top level of the file.'),
  renameMatcher: (isInPack: boolean) =>
    fix(
      `Rename the matcher, with its declaration and the calls that mean it${isInPack ? ', or delete it and use the one in the pack' : ''}.`,
    ),
  keepOne: () => fix('Rename or delete one of them.'),

  // Calls
  addAwait: () => fix('Put `await` before it, in an async function.'),
  combineResults: () =>
    fix('Combine results with this.all([…]) or this.any([…]), or test the `pass` of the result.'),
}
