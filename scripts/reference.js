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

One line registers the pack and types it. Put it in a set-up file that your \`tsconfig.json\` includes.

| Runner | Line |
| --- | --- |
| Vitest | \`import 'matchwright/vitest'\` |
| Jest, with the global \`expect\` | \`import 'matchwright/jest'\` |
| Jest, with \`@jest/globals\` | \`import 'matchwright/jest-globals'\` |
| Bun | \`import 'matchwright/bun'\` |
| Rstest | \`import 'matchwright/rstest'\` |
| Playwright | \`import { expect } from 'matchwright/playwright'\`, in each test file |

You can also name the entry itself in \`setupFiles\` (Vitest) or \`setupFilesAfterEnv\` (Jest), and in the compiler's \`types\`.

\`matchwright/matchers\` registers and declares nothing. It exports \`matchers\`, and each matcher by name, for \`expect.extend\` or \`extend\`. Declare what you register with \`interface Assertion<T> extends MatchersOf<typeof matchers, T> {}\`. The matchers under [Jest entries only](#jest-entries-only) are not in it, since they would replace Vitest's built-ins.

## Rules for every matcher

- **Equality** is your runner's \`toEqual\`, with its asymmetric matchers and registered testers. It is stricter in two ways: the members of a Set or a Map pair one to one, and two value objects with private fields differ if their texts do.
- **Forms.** Each works under \`.not\`, \`.resolves\` and \`.rejects\`. Each but \`toResolve\` and \`toReject\` is also asymmetric: \`expect.toStartWith('a')\`.
- **A wrong received value**, such as a number for \`toStartWith\`, fails with or without \`.not\`. In asymmetric position it does not match.
- **A senseless argument**, such as a reversed range, fails everywhere.
- **Unordered comparisons** give each expected member a received member of its own, and find such a pairing whenever there is one.

### Lists

A list, received or expected, is an array, a typed array, a Set, or any other iterable but a string. A Map is a list of its \`[key, value]\` pairs; to look among its keys or values, give its \`keys()\` or \`values()\`.

An iterator is read once, and later assertions on it see the same members. One as an expected member is refused, since comparing it would use it up.

### Objects

| Kind | Such as | Is |
| --- | --- | --- |
| Data | Plain objects, arrays, public fields | Entered field by field |
| Collection | Set, Map, typed arrays, Immutable's | Entered member by member |
| Value object | Dates, URLs, decimals: what gives its own text through \`toJSON\` or \`toString\` | Compared whole. A model that holds a list of records is still data, and a vector's numbers need only be close. |
| Guarded | ORM records, instances with \`#private\` state | Known by its getters, \`toJSON\` and iteration |

The key, value and entry matchers, partials and ignored paths go by own properties. They refuse a built-in or a library's list whose content is elsewhere, such as a Map or a URL. They also refuse where a getter, a prototype, \`toJSON\` or a library's map would turn their no into a yes, so \`.not.toContainKey('password')\` cannot pass on a record that has one. Give them a plain copy, or use \`expect.objectContaining\`.

\`toChange\` runs public getters, before the action too, so a getter that keeps its result will keep that one. It leaves out what differs between two looks with no action between them, such as a clock. It cannot see private state that nothing shows: \`.not.toChange\` passes when only that has changed, unless the value shows nothing at all.

### Limits

| Limit | Beyond it |
| --- | --- |
| 1,000,000 members from an iterator, and 2,000,000 holes in an array | Refused |
| The call stack, which holds 200 levels or more | Still compared. Refused if the difference is inside something unordered, a tester is registered, or there are over 200,000 objects. |
| In \`toChange\`, 100,000 objects with getters, or 1,000 that getters of getters make anew at each call | Only their fields are seen |

### Failures

Each missing member is shown with the nearest one that is left, by the path from the received value to where they differ:

\`\`\`text
Missing, and how the nearest differs:
  { id: 212, name: "Lin", address: { zip: 10115 } }
    [37].address.zip: 10117 should be 10115
\`\`\`

The runner's diff of that pair follows. A pair of more than about 30 lines is cut to the places that differ, each under its path, and \`actual\` and \`expected\` hold that excerpt. Several pairs are keyed by position. A report looks into the first 10 missing members, or 3 when over 2,000 are left, and counts the rest.

### Speed

Unordered comparisons take near-linear time on ordinary data. They compare every pair:

- among members that only an asymmetric matcher tells apart, unless it is \`expect.objectContaining\` on a runner other than Bun;
- among members that only a tester calls equal, and among partials that each name a different key;
- in \`toEqualUnordered\`, among members that differ only inside arrays that hold an asymmetric matcher;
- to prove that there is no match, among members that differ only in URLs, DOM nodes, custom iterables or Sets of objects.

While an equality tester is registered, a proof that there is no match, such as a passing \`toHaveUniqueMembers\`, puts every pair to the tester along one path where the two differ. That is quadratic, but far cheaper than comparing them. Members that differ only inside a Set, a Map or an array whose order is ignored are then compared whole.

### Signatures

| In a signature | Means |
| --- | --- |
| \`List<Member>\` | a [list](#lists). As an argument, its type may include \`undefined\` or \`null\`, which are refused at run time. |
| \`E\` | the call's type argument, as in \`toIncludeSameMembers<Row>(rows)\`; without one, anything |
| \`Time\` | a \`Date\`, a library's date, a timestamp in milliseconds, or an ISO 8601 string |
| \`TextPart\` | a string, or a number for its digits |
| \`Action\` | any function, called with no arguments |
| \`ErrorClass\` | an error's class |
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
  const on = received === 'unknown' || received === 'T' ? 'any value' : `\`${received}\``
  return `### ${name}\n\n\`.${name}(${parameters})\` on ${on}\n\n${text}\n\n\`\`\`ts\n${example}\n\`\`\`\n`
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
