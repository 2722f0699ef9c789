// Finds a module that is registered whole but exports more than matchers. Jest refuses that; Vitest does not check.
import { namesOf, type Registration, unwrap } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { isSeenToLoad } from '../../probes.js'
import { type Fix, FIXES } from '../../wording/fixes.js'

export function checkStrayMembers({ registrations, suites, program }: CheckInput): Finding[] {
  const checker = program.getTypeChecker()
  const isRunByJest = ({ file }: Registration): boolean =>
    suites.some(
      (suite) =>
        suite.runner === 'jest' &&
        ((suite.setUp.files.has(file) && !isSeenToLoad(suite)) || suite.testFiles.includes(file)),
    )
  return registrations.flatMap((registration) => {
    const { via, call, matchers, file, line } = registration
    const set = call.arguments[0] && unwrap(call.arguments[0])
    if (!set || via !== 'expect.extend' || !isRunByJest(registration)) return []
    const type = checker.getTypeAtLocation(set)
    // Only a module's type is sure to list what is there when the code runs.
    if (!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule)) return []

    const names = namesOf(matchers)
    const strays = type
      .getProperties()
      .filter(({ name }) => !names.includes(name) && name !== 'default')
      .filter((member) => isNoFunction(checker, checker.getTypeOfSymbol(member)))
    if (strays.length === 0) return []
    return {
      code: 'non-matcher-export',
      facts: { names: namesOf(strays) },
      file,
      line,
      fix: fixFor(checker, set, strays, names),
    }
  })
}

function isNoFunction(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isVague = type.isUnion() || (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0
  return !isVague && checker.getApparentType(type).getProperty('apply') === undefined
}

function fixFor(checker: ts.TypeChecker, set: ts.Expression, strays: ts.Symbol[], names: string[]): Fix {
  const whole = strays.find((stray) =>
    names.every((name) => checker.getTypeOfSymbol(stray).getProperty(name)),
  )
  return whole ? FIXES.registerExport(set.getText(), whole.name) : FIXES.exportOnlyMatchers()
}
