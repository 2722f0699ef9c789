// What every child process shares. Its answer goes to a file, since a config may print anything.
import fs from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { absolute } from '../../project/paths.js'
import type { Question, Reply } from '../answers.js'

export class TimeOut extends Error {}

export async function reply<Answer>(
  answer: (question: Question, scratch: string) => Promise<Answer>,
): Promise<never> {
  // A config that reads the command line should not find ours.
  const [folder = ''] = process.argv.splice(2)
  const question = JSON.parse(fs.readFileSync(`${folder}/question.json`, 'utf8')) as Question // Written by ask.ts.
  process.argv.push(...question.args)
  const result: Reply<Answer> = await answer(question, folder).catch((error: unknown) => ({
    failure: stripVTControlCharacters(describe(error)),
    timedOut: error instanceof TimeOut,
  }))
  fs.writeFileSync(`${folder}/reply.json`, JSON.stringify(result))
  // A plugin may have left a server or a timer running.
  process.exit(0)
}

function describe(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(describe).join('\n')
  if (!(error instanceof Error)) return String(error)
  return error.cause === undefined ? error.message : `${error.message}\n${describe(error.cause)}`
}

/** As the compiler would name the file. One that does not exist stays as it is. */
export function realPath(file: string): string {
  return absolute(fs.existsSync(file) ? fs.realpathSync(file) : file)
}
