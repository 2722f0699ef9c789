import fs from 'node:fs'

/** Like the compiler, takes a folder that is gone or closed to us, such as a container's volume, as empty. */
export function listFolder(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
