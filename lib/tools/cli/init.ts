import { withChanges } from '../changes/session.js'
import type { Outcome, Step } from '../init/outcome.js'
import { setUp } from '../init/set-up.js'
import { withCompiler } from '../project/compiler.js'
import { absolute, shown } from '../project/paths.js'
import { CHECK_FAILED } from './exit-codes.js'
import { paint } from './output.js'

export interface InitFlags {
  run: boolean
}

export async function init({ run }: InitFlags): Promise<void> {
  const outcome = await withChanges((session) =>
    withCompiler({}, () => setUp(absolute('.'), { ...session, mayRun: run })),
  )
  console.log(describe(outcome).join('\n'))
  if (outcome.failure) process.exitCode = CHECK_FAILED
}

function describe({ found, failure, changes, checked, unchecked, notes, toDo, commands }: Outcome): string[] {
  const heading = `Found ${found}.`
  const noted = notes.map((text) => `${paint('yellow', 'Note:')} ${text}`)
  if (failure) {
    return [
      heading,
      `${paint('red', 'Not set up:')} ${failure}`,
      'Every file is as it was. Mend that and run init again, or pass --no-run to skip the runner, or take these steps by hand.',
      ...noted,
      ...toDo.flatMap(({ text, code }, index) => block({ text: `${index + 1}. ${text}`, code })),
    ]
  }
  if (changes.length + toDo.length === 0)
    return [heading, 'Matchwright is already set up. Nothing was changed.', ...noted]
  const run = {
    text: `${toDo.length > 0 ? 'Then run' : 'Run'} the tests and the type check:`,
    code: commands,
  }
  return [
    heading,
    ...changes.map(({ kind, file, purpose }) => `  ${paint('green', kind)} ${shown(file)}: ${purpose}`),
    ...(checked.length > 0 ? [checked.join(' ')] : []),
    ...unchecked.map((text) => `${paint('dim', 'Not checked:')} ${text}`),
    ...noted,
    ...toDo.flatMap(({ text, code }) => block({ text: `${paint('yellow', 'To do:')} ${text}`, code })),
    ...(commands.length > 0 ? block(run) : []),
  ]
}

function block({ text, code }: Step): string[] {
  return ['', text, ...code.map((line) => line && `    ${paint('cyan', line)}`)]
}
