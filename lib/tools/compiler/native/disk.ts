// Answers the native process when it reads a file, so that it sees the text that TypeScript 6 would be given.
import type { Reader } from '../back-end.js'
import { entriesAmong, isInPackage } from '../paths.js'
import { plugAndPlayDisk } from './plug-and-play.js'

/** What the disk should look like for one request. */
interface View {
  read?: Reader | undefined
  /** Files that `read` supplies even if they are in a package. */
  roots?: readonly string[]
  /** The only files that a folder's listing has. */
  listed?: readonly string[] | undefined
}

export class Disk {
  private view: View = {}
  private filesRead = new Set<string>()
  private failure: { error: unknown } | undefined

  constructor(
    readonly read: Reader,
    /** The answer that leaves a question to the process itself. */
    private readonly useOS: symbol,
  ) {}

  /** The `fs` option of the API. */
  callbacks(): Record<string, unknown> {
    const { useOS } = this
    const pnp = plugAndPlayDisk(this.read)
    return {
      ...{
        fileExists: useOS,
        directoryExists: useOS,
        realpath: useOS,
        stat: useOS,
        writeFile: useOS,
        removeFile: useOS,
      },
      ...pnp,
      readFile: (file: string) => {
        const { read = this.read, roots } = this.view
        this.filesRead.add(file)
        if (isInPackage(file) && !roots?.includes(file)) return pnp ? pnp.readFile(file) : useOS
        try {
          return read(file)
        } catch (error) {
          // An error that left the callback would end the connection.
          this.failure ??= { error }
          return undefined
        }
      },
      getAccessibleEntries: (folder: string) => {
        const { listed } = this.view
        return listed ? entriesAmong(listed, folder) : (pnp?.getAccessibleEntries(folder) ?? useOS)
      },
    }
  }

  /** Sends a request while the disk looks like `view`. It throws what `read` threw. */
  during<Result>(view: View, request: () => Result): { result: Result; filesRead: string[] } {
    this.view = view
    this.filesRead = new Set()
    this.failure = undefined
    try {
      const result = request()
      this.rethrow()
      return { result, filesRead: [...this.filesRead] }
    } finally {
      this.view = {}
    }
  }

  private rethrow(): void {
    if (this.failure) throw this.failure.error
  }
}
