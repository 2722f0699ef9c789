export function isInPackage(file: string): boolean {
  return file.includes('/node_modules/')
}

/** An entry of `references` may name a config's folder. */
export function referencedConfig({ path }: { path: string }): string {
  return path.endsWith('.json') ? path : `${path}/tsconfig.json`
}

/** What a folder would hold, if the disk had only `files`. */
export function entriesAmong(
  files: readonly string[],
  folder: string,
): { files: string[]; directories: string[] } {
  const start = folder.replace(/\/?$/, '/')
  const routes = files
    .filter((file) => file.startsWith(start))
    .map((file) => file.slice(start.length).split('/'))
  const firstOf = (isFile: boolean): string[] => [
    ...new Set(routes.filter(({ length }) => (length === 1) === isFile).map(([name = '']) => name)),
  ]
  return { files: firstOf(true), directories: firstOf(false) }
}
