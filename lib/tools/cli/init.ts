import { setUp } from '../init/set-up.js'
import type { Step } from '../init/step.js'
import { shown } from '../project/paths.js'
import { paint, printWarning } from './output.js'

export function init(): void {
  const steps: Step[] = []
  const commands = setUp(process.cwd(), (step) => {
    steps.push(step)
    if (step.kind === 'found') console.log(`Found ${step.text}.`)
    else if (step.kind === 'warning') printWarning(step.text)
    else if (step.kind !== 'to-do')
      console.log(`  ${paint('green', step.kind)} ${shown(step.file)}: ${step.text}`)
  })

  const toDo = steps.filter((step) => step.kind === 'to-do')
  if (toDo.length === 0 && !steps.some((step) => 'file' in step)) {
    return console.log('Matchwright is already set up. Nothing was changed.')
  }
  for (const { text, code } of toDo) printBlock(`${paint('yellow', 'To do:')} ${text}`, code)
  printBlock(`${toDo.length > 0 ? 'Then run' : 'Run'} the tests and the type check:`, commands)
}

function printBlock(heading: string, code: string[]): void {
  console.log(['', heading, ...code.map((line) => `    ${paint('cyan', line)}`)].join('\n'))
}
