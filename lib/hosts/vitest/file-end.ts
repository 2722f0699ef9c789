import type { ChaiState } from '../chai/privates.js'
import { unsupported } from '../common.js'
import type { Audit, Scope } from '../host.js'
import { vitestExports, worker, type Task } from './privates.js'

export function vitestScope(state: ChaiState): Scope | undefined {
  const running = worker()
  if (!running) return undefined
  if (!('current' in running)) throw unsupported('Vitest', 'the missing-await guard', 'current task')
  // The state's task is one of the runner's.
  const task = (state.task as Task | undefined) ?? running.current
  const file = task?.file
  if (!task || !file) return undefined
  if (file.result?.duration !== undefined) {
    // An assertion from a stray timer may come after the end of its file, but never while the file is running.
    if (file.result.state === 'run') throw noDuration()
    return undefined
  }
  // With the imported `expect`, the task may be any one of the concurrent tests.
  const owner = task.concurrent ? (task.suite ?? file) : task
  return {
    file,
    atEnd: (audit) => whenSet(file, 'result', (result) => auditFile(file, result, audit)),
    wasCutShort: () => wasCutShort(owner),
    mayDependOnTeardown: task.type !== 'test',
  }
}

function wasCutShort({ tasks, result, fails, mode }: Task): boolean {
  if (tasks) return tasks.some(wasCutShort)
  return mode !== 'todo' && (result?.state !== 'pass' || Boolean(result.retryCount) || fails === true)
}

/**
 * No hook comes after the clean-ups that `beforeAll` returns, or after file fixtures, and those may still await. So
 * the last `afterAll` only waits, and the failures are added when the file has nothing left to run.
 */
function auditFile(file: Task, result: NonNullable<Task['result']>, audit: Audit): void {
  const afterAll = vitestExports()?.TestRunner?.getSuiteHooks?.(file)?.afterAll
  afterAll?.[worker()?.config?.sequence?.hooks === 'list' ? 'push' : 'unshift'](() => {
    if (hasUntimedTests(file)) throw noDuration()
    return audit.settle()
  })

  whenSet(result, 'duration', () => {
    const problems = audit.close().map(({ name, message, stack }) => ({ name, message, stack }))
    if (problems.length === 0) return
    result.errors = [...(result.errors ?? []), ...problems]
    result.state = 'fail'
  })
}

/** Detects a Vitest that has renamed `duration`. If its tests lack one, the file will not get one either. */
function hasUntimedTests(file: Task): boolean {
  const testsIn = (task: Task): Task[] => task.tasks?.flatMap(testsIn) ?? [task]
  const passed = testsIn(file).filter(({ result }) => result?.state === 'pass')
  return passed.length > 0 && passed.every(({ result }) => result?.duration === undefined)
}

function noDuration(): Error {
  return unsupported('Vitest', 'the missing-await guard', "duration at a file's end")
}

function whenSet<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  listener: (value: NonNullable<Holder[Key]>) => void,
): void {
  const present = holder[key]
  if (present !== undefined && present !== null) return listener(present)
  // Another copy of Matchwright may be listening too.
  const earlier = Reflect.getOwnPropertyDescriptor(holder, key)
  Reflect.defineProperty(holder, key, {
    configurable: true,
    get: () => undefined,
    set(value: Holder[Key]) {
      if (value === undefined || value === null) return
      Reflect.defineProperty(holder, key, { value, configurable: true, enumerable: true, writable: true })
      if (earlier?.set) Reflect.apply(earlier.set, holder, [value])
      listener(value)
    },
  })
}
