import ts from 'typescript'

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs']

/** The file that a runner loads for a path, which may lack its extension or give TypeScript's output's. */
export function findModuleFile(target: string): string | undefined {
  return [
    target,
    target.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    ...EXTENSIONS.map((extension) => target + extension),
    ...EXTENSIONS.map((extension) => `${target}/index${extension}`),
  ].find((candidate) => ts.sys.fileExists(candidate))
}
