// node scripts/reference.js writes docs/matchers.md from the doc comments in lib/matchers.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const root = path.resolve(import.meta.dirname, '..')
export const page = path.join(root, 'docs/matchers.md')

/** Heading -> the files in lib/matchers/definitions that define its matchers. */
const SECTIONS = {
  Kinds: ['kinds'],
  Numbers: ['numbers'],
  Strings: ['strings'],
  Dates: ['dates'],
  Arrays: ['arrays', 'members', 'predicates', 'sequences', 'subsequences'],
  Objects: ['objects', 'keys', 'values', 'entries'],
  'Deep comparison': ['unordered', 'ignoring', 'closeness'],
  'Functions and promises': ['changes', 'outcomes'],
  'Jest entries only': ['jest-only'],
}

const INTRODUCTION = `<!-- Written by \`node scripts/reference.js\` from the doc comments in lib/matchers. Edit those. -->

# The matcher pack

One line registers the pack and types it. Put it in a setup file that your \`tsconfig.json\` includes.

| Runner | Line |
| --- | --- |
| Vitest | \`import 'matchwright/vitest'\` |
| Jest, with the global \`expect\` | \`import 'matchwright/jest'\` |
| Jest, with \`@jest/globals\` | \`import 'matchwright/jest-globals'\` |
| Playwright, Bun, Rstest | See [other hosts](other-hosts.md) |

You can also name the entry itself in \`setupFiles\` (Vitest) or \`setupFilesAfterEnv\` (Jest), and in the compiler's \`types\`.

\`matchwright/matchers\` registers and declares nothing. It exports \`matchers\`, and each matcher by name, for \`expect.extend\` or \`extend\`. Declare what you register with \`interface Assertion<T> extends MatchersOf<typeof matchers, T> {}\`. The matchers under [Jest entries only](#jest-entries-only) are not in it, since they would replace Vitest's built-ins.

## Rules for every matcher

- **Equality** is your runner's \`toEqual\`, with its asymmetric matchers and registered testers. It is stricter in two ways. The members of a Set or a Map pair one to one, and [value objects](#objects) with private fields are compared by their text.
- **Forms.** Each works under \`.not\`, \`.resolves\` and \`.rejects\`. All except \`toResolve\` and \`toReject\` are also asymmetric: \`expect.toStartWith('a')\`.
- **A wrong received value**, such as a number for \`toStartWith\`, fails with or without \`.not\`. In asymmetric position it does not match.
- **A senseless argument**, such as a reversed range, fails everywhere.
- **Unordered comparisons** give each expected member a received member of its own, and find such a pairing whenever there is one.

### Lists

A list, received or expected, is an array, a typed array, a Set, or any other iterable but a string. A Map is a list of its \`[key, value]\` pairs; to look among its keys or values, give its \`keys()\` or \`values()\`.

An iterator is read once, and later assertions on it see the same members. An iterator inside the expected list is refused, since comparing it would use it up.

### Objects

| Kind | Examples | Compared |
| --- | --- | --- |
| Data | Plain objects, arrays, public fields | Field by field |
| Collection | Sets, Maps, typed arrays, Immutable's collections | Member by member |
| Value object | Dates, URLs, decimals: objects whose \`toJSON\` or \`toString\` gives their value | Whole. A model that holds a list of records still counts as data, and \`toBeDeepCloseTo\` still looks inside a vector. |
| Guarded | ORM records, instances with \`#private\` state | Through getters, \`toJSON\` and iteration |

The key, value and entry matchers, partials and ignored paths look only at own properties. So they refuse an object that keeps its content elsewhere, such as a Map or a URL. They also refuse when what you asked for exists only through a getter, a prototype or \`toJSON\`. That way, \`.not.toContainKey('password')\` cannot pass on a record that has one. Give them a plain copy, or use \`expect.objectContaining\`.

### Limits

| Limit | Beyond it |
| --- | --- |
| 1,000,000 members from an iterator, and 2,000,000 holes in an array | Refused |
| Nesting that fits the call stack: 200 levels or more | Still compared, unless the difference is inside something unordered, a tester is registered, or there are over 200,000 objects. Those cases are refused. |
| In \`toChange\`, 100,000 objects with getters, or 1,000 that nested getters create on each call | Only their fields are seen |

### Failures

A failure shows each missing member, and the paths where the most similar unmatched member differs. The runner's diff of the two follows. If they exceed about 30 lines, the diff, \`actual\` and \`expected\` hold only the parts that differ. Up to 10 missing members are explained, and the rest are counted.

### Speed

Unordered comparisons take near-linear time on ordinary data. They take quadratic time:

- when only a tester or an asymmetric matcher tells members apart, except for \`expect.objectContaining\` outside Bun;
- when partials each name a different key;
- to prove that nothing matches, if a tester is registered, or members differ only in URLs, DOM nodes, custom iterables or Sets of objects.

### Signatures

A matcher takes any received value, unless its signature names a type after "on".

| In a signature | Means |
| --- | --- |
| \`List<Member>\` | a [list](#lists). As an argument, its type may include \`undefined\` or \`null\`, which are refused at run time. |
| \`E\` | the call's type argument, as in \`toIncludeSameMembers<Row>(rows)\`; without one, anything |
| \`Time\` | a \`Date\`, a library's date, a timestamp in milliseconds, or an ISO 8601 string |
| \`TextPart\` | a string, or a number, which stands for its digits |
| \`Action\` | any function, called with no arguments |
| \`Key\` | a string, number or symbol. The key matchers also take an asymmetric matcher for one. |
`

const folder = path.join(root, 'lib/matchers/definitions')

/** Each file in lib/matchers/definitions defines a set of the same name, and pack.ts merges them. */
export function filesOfMatchers() {
  return fs.readdirSync(folder).flatMap((name) => /^(.+)\.ts$/.exec(name)?.[1] ?? [])
}

/** Some types exist only to steer inference or a compiler error. Each is shown as what a caller passes. */
const PLAIN_TYPES = [
  [/NoInfer<(\w+)>/g, '$1'],
  [/MaybeList<E, AnyObject>/g, 'List<object>'],
  [/\b(Given|Maybe)List\b/g, 'List'],
  [/MaybeObject<E>/g, 'object'],
  [/keyof E \| KeyPattern|KeyOf<T>/g, 'Key'],
  [/Entry<E>/g, '[Key, unknown]'],
  [/Selector<Member>/g, 'Key | ((member: Member) => unknown)'],
  [/SortOptions<Member>/g, '{ by?, compare?, descending? }'],
  [/readonly /g, ''],
  [/: (number|boolean) = /g, ' = '],
]

function asWritten(parameter) {
  return PLAIN_TYPES.reduce((text, [type, plain]) => text.replace(type, plain), parameter)
}

export function definitionsIn(file) {
  const name = path.join(folder, `${file}.ts`)
  const source = ts.createSourceFile(name, fs.readFileSync(name, 'utf8'), ts.ScriptTarget.Latest, true)
  const find = (node) =>
    ts.isCallExpression(node) && node.expression.getText() === 'defineMatchers'
      ? node.arguments[0]
      : ts.forEachChild(node, find)

  return find(source).properties.map((method) => {
    const [doc] = ts.getJSDocCommentsAndTags(method)
    const example = doc?.tags?.find((tag) => tag.tagName.text === 'example')?.comment
    if (!doc?.comment || !example)
      throw new Error(`${method.name.text} needs a doc comment with an @example.`)
    const [received, ...parameters] = method.parameters
    return {
      name: method.name.text,
      received: received.type.getText(),
      parameters: parameters.map((parameter) => asWritten(parameter.getText())).join(', '),
      text: doc.comment.replaceAll(/\r?\n/g, ' '),
      example,
    }
  })
}

export function readSections() {
  return Object.entries(SECTIONS).map(([title, files]) => ({ title, matchers: files.flatMap(definitionsIn) }))
}

function renderMatcher({ name, received, parameters, text, example }) {
  const on = received === 'unknown' || received === 'T' ? '' : ` on \`${received}\``
  // With no parameters and no received type, a signature would only repeat the heading.
  const signature = parameters || on ? `\`.${name}(${parameters})\`${on}\n\n` : ''
  return `### ${name}\n\n${signature}${text}\n\n\`\`\`ts\n${example}\n\`\`\`\n`
}

export function renderReference() {
  const sections = readSections()
  const links = ({ title, matchers }) =>
    `| ${title} | ${matchers.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(', ')} |`
  return [
    INTRODUCTION,
    `## Index\n\n| Group | Matchers |\n| --- | --- |\n${sections.map(links).join('\n')}\n`,
    ...sections.flatMap(({ title, matchers }) => [`## ${title}\n`, ...matchers.map(renderMatcher)]),
  ].join('\n')
}

if (process.argv[1] === import.meta.filename) fs.writeFileSync(page, renderReference())
