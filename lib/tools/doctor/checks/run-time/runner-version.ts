import { factsOf } from '../../../analysis/index.js'
import { findPackage, versionAt } from '../../../project/packages.js'
import type { Runner } from '../../../project/runner.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { FIXES } from '../../wording/fixes.js'

const OLDEST: Record<Runner, string> = { vitest: '2.1', jest: '29' }

export function checkRunnerVersion({ answers, pkg }: CheckInput): Finding[] {
  return answers.runners.flatMap((name): Finding[] => {
    const folder = findPackage(pkg.root, name)
    const [version, oldest] = [folder && versionAt(folder), OLDEST[name]]
    if (!version || version.localeCompare(oldest, 'en', { numeric: true }) >= 0) return []
    const facts = { runner: factsOf(name).title, version, oldest }
    const fix = FIXES.upgrade(name, oldest)
    return [{ code: 'unsupported-runner', facts, file: `${pkg.root}/package.json`, fix, isNote: true }]
  })
}
