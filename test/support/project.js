import fs from 'node:fs'
import path from 'node:path'
import { root, run } from './run.js'

/** A user's project on disk, and the commands that they would run in it. */
export class Project {
  constructor(consumer, dir) {
    this.consumer = consumer
    this.dir = dir
  }

  /** Copies folders and writes `{ path: content }` objects. Content is text, bytes, or a value to save as JSON. */
  add(...sources) {
    for (const source of sources) {
      if (typeof source === 'string') {
        const filter = (file) => path.basename(file) !== 'node_modules'
        fs.cpSync(path.resolve(root, source), this.dir, { recursive: true, filter })
        continue
      }
      for (const [file, content] of Object.entries(source)) {
        const isRaw = typeof content === 'string' || content instanceof Uint8Array
        fs.mkdirSync(path.dirname(this.path(file)), { recursive: true })
        fs.writeFileSync(this.path(file), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`)
      }
    }
    return this
  }

  remove(file) {
    fs.rmSync(this.path(file))
  }

  path(file) {
    return path.join(this.dir, file)
  }

  /** The relative paths that match, at any depth. */
  files(pattern) {
    return fs.readdirSync(this.dir, { recursive: true }).filter((file) => pattern.test(file))
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8')
  }

  node(args, env) {
    return run(this.consumer.node, args, { cwd: this.dir, env })
  }

  /** `compiler` is the consumer whose TypeScript to use. */
  tsc(args = [], compiler = this.consumer) {
    return this.node([compiler.bin('typescript', 'tsc'), '--pretty', 'false', ...args])
  }

  vitest(args = [], env) {
    return this.node([this.consumer.bin('vitest'), 'run', ...args], env)
  }

  jest(args = [], env) {
    return this.node([this.consumer.bin('jest'), ...args], env)
  }

  matchwright(args, env) {
    return this.node([this.consumer.bin('matchwright'), ...args], env)
  }
}
