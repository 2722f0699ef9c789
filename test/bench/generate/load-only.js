// Run in a measured project: starts TypeScript 7 through its API, has it load the setup file, and asks it nothing.
import path from 'node:path'
import { API } from 'typescript/sync'

const api = new API({ cwd: process.cwd() })
const { options } = api.parseConfigFile(path.resolve('jsconfig.json'))
api.createSnapshot({
  createPrograms: [{ rootFiles: [path.resolve('test/setup.js')], compilerOptions: options }],
})
api.close()
