// Ensures that no process that a command starts outlives the command.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process'

/** Outside Windows, a child that leads a process group can be ended together with all that it starts. */
export const HAS_GROUPS = process.platform !== 'win32'

/** `read` returns when its pipe closes, which happens however this process ends, even by SIGKILL. */
const WATCHDOG = 'read line; kill -9 -"$1"; rm -rf "$2"'

const running = new Set<() => void>()
process.on('exit', endChildren)

export function endChildren(): void {
  for (const end of running) end()
}

/**
 * Gives a function that ends `child` and its descendants. Should this process die first, they end too, and `scratch`
 * is removed. On Windows, Node itself ends the children of a process that dies.
 */
export function supervise(child: ChildProcess, scratch: string): () => void {
  const { pid } = child
  if (pid === undefined) return () => {}
  const watchdog = HAS_GROUPS
    ? spawn('/bin/sh', ['-c', WATCHDOG, 'sh', String(pid), scratch], {
        stdio: ['pipe', 'ignore', 'ignore'],
        detached: true,
      }).on('error', () => {})
    : undefined
  const end = (): void => {
    if (!running.delete(end)) return
    if (HAS_GROUPS) killGroup(pid)
    else if (child.exitCode === null) {
      spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true })
      child.kill('SIGKILL')
    }
    watchdog?.kill('SIGKILL')
  }
  running.add(end)
  return end
}

function killGroup(leader: number): void {
  try {
    process.kill(-leader, 'SIGKILL')
  } catch {
    // The whole group has already ended.
  }
}
