// Each of these does what a printed fix says, taking the file and the lines from doctor's own words.
import fs from 'node:fs'
import { expect } from 'vitest'

const fileOf = ({ place }) => place.replace(/:\d+$/, '')

function match(text, pattern) {
  expect(text).toMatch(pattern)
  return pattern.exec(text)[1]
}

export function edit(project, file, from, to) {
  const text = project.read(file)
  expect(text).toMatch(from)
  project.add({ [file]: text.replace(from, () => to) })
}

export function rename(project, problem) {
  fs.renameSync(project.path(fileOf(problem)), project.path(match(problem.fix, /^Rename it to (.*)\.$/)))
}

export function addAtTop(project, problem) {
  const file = match(problem.fix, /at the top(?: of (.*))?:$/) ?? fileOf(problem)
  project.add({ [file]: problem.snippet + project.read(file) })
}

export function addAtEnd(project, { fix, snippet }) {
  const file = match(fix, /at the end of (.*):$/)
  project.add({ [file]: project.read(file) + snippet })
}

export function setInConfig(project, { fix, snippet }) {
  const file = match(fix, /Set this .*in (.*):$/)
  const config = JSON.parse(project.read(file))
  Object.assign(
    fix.includes('"compilerOptions"') ? config.compilerOptions : config,
    JSON.parse(`{${snippet}}`),
  )
  project.add({ [file]: config })
}

/** Puts the printed lines in place of `pattern`, in the file that has the problem. */
export const replace = (pattern) => (project, problem) =>
  edit(project, fileOf(problem), pattern, problem.snippet.trimEnd())

export const replaceBlock = replace(/^declare [^]*^\}/m)

export function addToInterface(project, { fix, snippet }) {
  const [file, line] = match(fix, /^Add this to the interface at (.*):$/).split(':')
  project.add({ [file]: project.read(file).split('\n').toSpliced(Number(line), 0, snippet).join('\n') })
}

export function runCommand(project, { snippet }, tools) {
  return tools.generate(
    project,
    match(snippet, /^npx matchwright generate(.*)\n$/)
      .split(' ')
      .filter(Boolean),
  )
}

export function replaceLine(project, { fix, snippet }) {
  const [file, line] = match(fix, /^Replace the import at (.*) with:$/).split(':')
  project.add({
    [file]: project
      .read(file)
      .split('\n')
      .with(line - 1, snippet.trimEnd())
      .join('\n'),
  })
}

/** For a runner config that `vitestConfig` or the like wrote, with an empty list under `key`. */
export const addToList =
  (key) =>
  (project, { fix, snippet }) =>
    edit(
      project,
      match(fix, new RegExp(`${key}.* in (.*):$`)),
      new RegExp(`(?<=${key}"?: ?)\\[\\]`),
      `[${snippet.trim()}]`,
    )

export function createFile(project, { fix, snippet }) {
  project.add({ [match(fix, /^Create (.*) with:$/)]: snippet })
}
