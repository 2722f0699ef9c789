// A round trip to the native process costs more than most answers do. So each question is sent once, and in a batch.
import type { Api, Request } from './api.js'

export function remembered<Key, Value>(ask: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, { value: Value }>()
  return (key) => {
    const answer = answers.get(key) ?? { value: ask(key) }
    answers.set(key, answer)
    return answer.value
  }
}

/**
 * What is asked of one member of a group is asked of all in the same request, and the answers are a group in turn.
 * So code that reads a hundred matchers one by one sends as many requests as for the first alone.
 */
export class Questions {
  private readonly groups = new Map<unknown, readonly unknown[]>()

  constructor(private readonly api: Pick<Api, 'batch'>) {}

  /** They must be of one kind: all nodes, symbols, types or signatures. */
  group(things: readonly unknown[]): void {
    const members = [...new Set(things)].filter((thing) => typeof thing === 'object')
    for (const member of members) this.groups.set(member, members)
  }

  /** For a question that the API takes a list for. */
  ofList<Key, Value>(ask: (keys: Key[]) => Value[]): (key: Key) => Value {
    const answers = new Map<Key | undefined, Value>()
    const askOf = (keys: Key[]): void => {
      const values = ask(keys)
      values.forEach((value, index) => answers.set(keys[index], value))
      if (keys.length > 1) this.group(values.flat())
    }
    return (key) => {
      // A group's members are of the same kind as `key`.
      const group = (answers.has(key) ? undefined : this.groups.get(key)) as Key[] | undefined
      try {
        if (group) askOf(group.filter((member) => !answers.has(member)))
      } catch {
        // The question does not suit every member. If it does not suit `key`, the next line throws again.
      }
      if (!answers.has(key)) askOf([key])
      // It has an answer by now.
      return answers.get(key) as Value
    }
  }

  /** For any other question. */
  ofEach<Key, Value>(ask: (key: Key) => Request<Value>): (key: Key) => Value {
    return this.ofList((keys: Key[]) => this.api.batch(...keys.map(ask)))
  }
}
