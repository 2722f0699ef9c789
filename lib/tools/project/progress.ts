import { Worker } from 'node:worker_threads'

export interface Progress {
  /** Names what is being done from now on. */
  step(text: string): void
  /** Clears the line. Call it before printing. */
  stop(): void
}

const DELAY_MS = 1500
const CLEAR_LINE = '\r\x1b[K'
const [IDLE, DRAWING, STOPPED] = [0, 1, 2]

// On a thread of its own, since the compiler holds the main one for seconds at a time.
const TICKER = `
  const { parentPort, workerData: { state, first, start } } = require('node:worker_threads')
  let text = first
  parentPort.on('message', (next) => (text = next))
  setInterval(() => {
    const elapsed = Date.now() - start
    if (elapsed < ${DELAY_MS} || Atomics.compareExchange(state, 0, ${IDLE}, ${DRAWING}) !== ${IDLE}) return
    try {
      require('node:fs').writeSync(2, ${JSON.stringify(CLEAR_LINE)} + text + '... ' + Math.floor(elapsed / 1000) + ' s')
    } catch {}
    Atomics.store(state, 0, ${IDLE})
    Atomics.notify(state, 0)
  }, 250)`

/** Shows a line on a terminal once the work has taken long enough to make its user wonder. */
export function startProgress(first: string): Progress {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return { step() {}, stop() {} }
  const start = Date.now()
  const state = new Int32Array(new SharedArrayBuffer(4))
  const ticker = new Worker(TICKER, { eval: true, workerData: { state, first, start } })
  // The work goes on without its progress line.
  ticker.on('error', () => {}).unref()
  return {
    step: (text) => ticker.postMessage(text),
    stop() {
      if (Atomics.load(state, 0) === STOPPED) return
      while (Atomics.compareExchange(state, 0, IDLE, STOPPED) === DRAWING) Atomics.wait(state, 0, DRAWING, 50)
      if (Date.now() - start >= DELAY_MS) process.stderr.write(CLEAR_LINE)
      void ticker.terminate()
    },
  }
}
