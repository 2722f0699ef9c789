/** A problem in the user's input. The message names the place, the cause and the fix; no stack is shown. */
export class UserError extends Error {
  override name = 'UserError'
}

const SYSTEM_REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EEXIST: 'part of the path is a file',
  EISDIR: 'it is a folder',
  ELOOP: 'it is a link to itself',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is a file',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
}

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

/** Why a file operation failed, in words. */
export function reasonOf(error: unknown): string {
  return SYSTEM_REASONS[codeOf(error)] ?? (error instanceof Error ? error.message : String(error))
}
