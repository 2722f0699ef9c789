// Lets `npm start` and `npm test` work on a fresh clone. Imports nothing that needs installing.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0

// `npm ci` builds too, through `prepare`.
const isInstalled = modified('node_modules/.package-lock.json') >= modified('package-lock.json')
execSync(isInstalled ? 'npm run --silent build' : 'npm ci --include=dev', { stdio: 'inherit' })
