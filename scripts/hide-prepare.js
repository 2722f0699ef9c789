// An install from git needs the `prepare` script, and npm warns everybody who installs a tarball that has one.
// So `npm pack` gives it another name, and `--undo` gives the name back.
import { readFileSync, writeFileSync } from 'node:fs'

const names = ['"prepare":', '"prepare:git":']
const [from, to] = process.argv.includes('--undo') ? names.reverse() : names
writeFileSync('package.json', readFileSync('package.json', 'utf8').replace(from, to))
