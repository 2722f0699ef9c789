// node scripts/reference.js writes docs/matchers.md from the doc comments in lib/matchers.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const root = path.resolve(import.meta.dirname, '..')
export const page = path.join(root, 'docs/matchers.md')

/** Heading -> the files in lib/matchers that define its matchers. */
const SECTIONS = {
  Kinds: ['kinds'],
  Numbers: ['numbers'],
  Strings: ['strings'],
  Dates: ['dates'],
  Arrays: ['arrays', 'members', 'predicates', 'sequences'],
  Objects: ['objects', 'keys', 'values', 'entries'],
  'Deep comparison': ['ignoring', 'closeness'],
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

You can also name the entry itself in \`setupFiles\` (Vitest) or \`setupFilesAfterEnv\` (Jest), and in the compiler's \`types\`.

\`matchwright/matchers\` registers and declares nothing. It exports \`matchers\`, and each matcher by name, for \`expect.extend\` or \`extend\`. Declare what you register with \`interface Assertion<T> extends MatchersOf<typeof matchers, T> {}\`. The matchers under [Jest entries only](#jest-entries-only) are not in it, since they would replace Vitest's built-ins.

## Rules for every matcher

- **Equality** is your runner's \`toEqual\`, with its asymmetric matchers and registered testers.
- **Forms.** Each works under \`.not\`, \`.resolves\` and \`.rejects\`. Each but \`toResolve\` and \`toReject\` is also asymmetric: \`expect.toStartWith('a')\`.
- **A wrong received value**, such as a number for \`toStartWith\`, fails with or without \`.not\`. In asymmetric position it does not match.
- **A senseless argument**, such as a reversed range, fails everywhere.
- **Unordered comparisons** give each expected member a received member of its own, and find such a pairing whenever there is one.

Unordered comparisons take near-linear time on ordinary data. They fall back to looking at every pair:

- among members that only an asymmetric matcher other than \`expect.objectContaining\` tells apart, or that only a tester calls equal;
- among partials that each name a different key;
- to prove that there is no match, among members that differ only in URLs, DOM nodes, custom iterables or Sets of objects;
- to prove that there is no match while an equality tester is registered, as a passing \`toHaveUniqueMembers\` must.

| In a signature | Means |
| --- | --- |
| \`List<Member>\` | an array, readonly or not, or a typed array |
| \`KeyPattern\` | a string, number or symbol, or an asymmetric matcher for one |
| \`Entry\` | \`[key, value]\` |
| \`KeyOf<T>\` | any key; the editor offers those of the received type |
| \`Selector<Member>\` | a member's key, or a function of the member |
`

function definitionsIn(file) {
  const name = path.join(root, 'lib/matchers', `${file}.ts`)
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
      parameters: parameters.map((parameter) => parameter.getText()).join(', '),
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
