import module from 'node:module'
import type { BackEnd, Environment } from './back-end.js'

/** Empty until `openCompiler` fills it, so that every module can import it at its top. */
export const ts = {} as BackEnd

/** Loads the `typescript` package in `folder`, which has that version. Call `closeCompiler` when the work is done. */
export async function openCompiler(folder: string, version: string, environment: Environment): Promise<void> {
  // Node has it from 22.8 on, and our types are those of 20.
  ;(module as { enableCompileCache?(): void }).enableCompileCache?.()
  const { open } =
    parseInt(version) < 7 ? await import('./classic/back-end.js') : await import('./native/back-end.js')
  const backEnd = await open(folder, environment)
  closeCompiler()
  Object.assign(ts, backEnd, { version })
}

export function closeCompiler(): void {
  if ('close' in ts) ts.close()
  for (const key of Object.keys(ts)) Reflect.deleteProperty(ts, key)
}
