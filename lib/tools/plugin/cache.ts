// Carries the last result from one Vitest run to the next. Losing it costs only time.
import fs from 'node:fs'
import type { Result } from '../generate/freshness/refresh.js'
import { digest } from '../generate/freshness/snapshot.js'
import type { Request } from '../generate/outcome.js'
import { ancestors } from '../project/paths.js'
import { version } from '../project/version.js'
import { writeAtomically } from '../project/write-atomically.js'

export interface Cache {
  read(): Result | undefined
  write(result: Result): void
}

export function cacheFor({ cwd, project, out }: Request & { cwd: string }): Cache {
  const modules = ancestors(cwd)
    .map((folder) => `${folder}/node_modules`)
    .find((folder) => fs.existsSync(`${folder}/matchwright`))
  // The paths in stored warnings are relative to the working directory.
  const key = digest([process.cwd(), cwd, project ?? '', out ?? ''])
  const file = modules && `${modules}/.cache/matchwright/${key.slice(0, 16)}`
  const sealOf = (json: string): string => digest([version, json])
  return {
    read() {
      try {
        const [seal, json = ''] = file ? fs.readFileSync(file, 'utf8').split('\n') : []
        // The seal shows that this version wrote these very bytes, so they have the shape that it wrote.
        return seal === sealOf(json) ? (JSON.parse(json) as Result) : undefined
      } catch {
        return undefined
      }
    },
    write(result) {
      const json = JSON.stringify(result)
      try {
        if (file) writeAtomically(file, `${sealOf(json)}\n${json}`)
      } catch {
        // node_modules may be read-only.
      }
    },
  }
}
