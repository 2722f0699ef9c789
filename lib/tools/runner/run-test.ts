// Makes the runner run one test file, after everything that its config loads first.
import fs from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { findCommand } from '../project/packages.js'
import type { Run } from './answers.js'
import { describeTimeOut, runNode, withScratchFolder } from './child-process.js'
import { isFileGlob } from './flags.js'
import { gistOf } from './gist.js'

/** What both runners' JSON reports have. */
interface Report {
  numPassedTests: number
  testResults: { message?: string; assertionResults: { failureMessages: string[] }[] }[]
}

/** The arguments that choose the config, without those that choose among its tests. */
export function configArgs({ invocation: { args }, filters }: Run): string[] {
  return args.filter((arg, index) => !filters.includes(arg) && !isFileGlob(args, index))
}

/** Gives the reason why `file` does not pass, or undefined if it does. */
export function runTest(run: Run, file: string): Promise<string | undefined> {
  const { runner, cwd, env } = run.invocation
  return withScratchFolder(async (scratch) => {
    const reportFile = `${scratch}/report.json`
    const [choice, reporting] =
      runner === 'jest'
        ? [
            ['--runTestsByPath', file],
            [
              '--json',
              '--reporters=default',
              '--coverage=false',
              '--runInBand',
              '--no-watchman',
              '--forceExit',
            ],
          ]
        : [
            ['run', file],
            ['--reporter=json', '--reporter=dot', '--coverage.enabled=false', '--typecheck.enabled=false'],
          ]
    const args = [
      findCommand(cwd, runner) ?? runner,
      ...choice,
      ...configArgs(run),
      ...reporting,
      `--outputFile=${reportFile}`,
    ]
    // Setting CI stops the runner from opening a browser window.
    const settings = run.projects.some(({ isBrowser }) => isBrowser) ? { ...env, CI: '1' } : env
    const { code, output, timedOut } = await runNode({ ...run.invocation, env: settings }, args, {
      scratch,
    })
    if (timedOut) return describeTimeOut()

    const report = fs.existsSync(reportFile)
      ? (JSON.parse(fs.readFileSync(reportFile, 'utf8')) as Report)
      : undefined
    if (code === 0) return report?.numPassedTests ? undefined : 'the runner did not run it'
    const messages = report?.testResults.flatMap(({ message, assertionResults }) => [
      ...assertionResults.flatMap(({ failureMessages }) => failureMessages),
      message,
    ])
    return gistOf(stripVTControlCharacters(messages?.find(Boolean) ?? output), cwd)
  })
}
