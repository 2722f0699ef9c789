// The test that the probe runs, and the grouping of the user's tests by the environment that they need.
import fs from 'node:fs'

export const PROBE_NAME = 'matchwright-probe'

/** An expression that gives a `Seen`. Chai keeps the matchers of an assertion on its prototype. */
export const LOOK_AT_EXPECT = `{
  direct: (function namesOn(object) {
    return object ? [...Object.getOwnPropertyNames(object), ...namesOn(Object.getPrototypeOf(object))] : []
  })(expect(0)),
  asymmetric: Object.keys(expect).filter((name) => typeof expect[name] === 'function'),
  hasGlobalExpect: 'expect' in globalThis,
}`

/** The runners' own patterns. Vitest looks for the comments anywhere in a file, and Jest only in the first block. */
const ENVIRONMENT = {
  vitest: /@(?:vitest|jest)-environment(?:\s+[\w-]+\b|-options\s+.+)/g,
  jest: /@jest-environment(?:-options)?[ \t]+.+/g,
}

/** The doc comment that gives a file the environment that `testFile` asks for. Empty if it asks for none. */
export function environmentComment(runner: keyof typeof ENVIRONMENT, testFile: string): string {
  const text = fs.readFileSync(testFile, 'utf8')
  const searched = runner === 'jest' ? (/^\s*\/\*[^]*?\*\//.exec(text)?.[0] ?? '') : text
  return asComment((searched.match(ENVIRONMENT[runner]) ?? []).map((tag) => tag.replace(/\*\/.*/, '')))
}

export function asComment(tags: string[]): string {
  return tags.length > 0 ? ['/**', ...tags.map((tag) => ` * ${tag.trim()}`), ' */'].join('\n') : ''
}

/** A setup file may act on the environment, so each one gets a probe of its own. */
export function byEnvironment(
  testFiles: string[],
  commentOf: (file: string) => string,
): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const file of testFiles) {
    const comment = commentOf(file)
    groups.set(comment, [...(groups.get(comment) ?? []), file])
  }
  return groups
}
