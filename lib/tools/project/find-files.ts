import { globSync } from 'tinyglobby'

/** The files below `folder` that match, in the order of their paths. `depth` 1 is the folder itself. */
export function findFiles(
  folder: string,
  patterns: string[],
  { ignore = [], depth }: { ignore?: string[]; depth?: number } = {},
): string[] {
  return globSync(patterns, {
    cwd: folder,
    absolute: true,
    expandDirectories: false,
    ignore: ['**/node_modules', ...ignore].map((pattern) => `${pattern}/**`),
    ...(depth !== undefined && { deep: depth - 1 }),
  }).sort()
}
