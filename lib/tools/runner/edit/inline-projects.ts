// Finds the entry of `projects` behind a project that the runner has reported.
import { ts } from '../../compiler/index.js'
import { parseFile } from '../../project/parse.js'
import { absolute } from '../../project/paths.js'
import type { RunnerProject } from '../answers.js'
import { exportOf, objectsBehind, optionObjectsIn } from './option-objects.js'
import { textOf, unwrapped, writtenAt } from './syntax.js'

const WORKSPACE_FILE = /\/vitest\.(?:workspace|projects)\.\w+$/

/** The config's lists of projects, as they are written. */
export function projectListsIn(file: string): ts.Expression[] {
  if (WORKSPACE_FILE.test(file)) return [exportOf(parseFile(file)) ?? []].flat()
  return optionObjectsIn(file).flatMap((options) =>
    [['projects'], ['test', 'projects'], ['test', 'workspace']].flatMap(
      (keys) => writtenAt(options, ...keys) ?? [],
    ),
  )
}

/** `folder` is the one that a project's own root starts from. */
export function inlineObjectsOf(
  project: RunnerProject,
  lists: ts.Expression[],
  folder: string,
): ts.ObjectLiteralExpression[] {
  const objects = lists.flatMap((list) => entriesOf(list))
  // Each instance of a browser project is "name (browser)".
  const named = objects.filter((object) =>
    [project.name, project.name.replace(/ \(.*\)$/, '')].includes(nameOf(object) ?? '\0'),
  )
  if (named.length > 0) return named
  return objects.filter((object) => {
    const root =
      writtenAt(object, 'test', 'root') ?? writtenAt(object, 'root') ?? writtenAt(object, 'rootDir')
    const written = root ? textOf(root) : '.'
    const mayBeThere =
      written === undefined || absolute(folder, written.replace('<rootDir>', '.')) === project.root
    return nameOf(object) === undefined && mayBeThere
  })
}

function entriesOf(expression: ts.Expression, depth = 0): ts.ObjectLiteralExpression[] {
  const value = unwrapped(ts.isSpreadElement(expression) ? expression.expression : expression)
  const isWorkspace = ts.isCallExpression(value) && value.expression.getText() === 'defineWorkspace'
  const parts = isWorkspace
    ? value.arguments
    : ts.isArrayLiteralExpression(value)
      ? value.elements
      : undefined
  // The depth stops a list that spreads itself.
  return parts && depth < 10 ? parts.flatMap((part) => entriesOf(part, depth + 1)) : objectsBehind(value)
}

function nameOf(object: ts.ObjectLiteralExpression): string | undefined {
  const name = writtenAt(object, 'test', 'name') ?? writtenAt(object, 'displayName')
  return textOf(name) ?? textOf(writtenAt(name, 'label') ?? writtenAt(name, 'name'))
}
