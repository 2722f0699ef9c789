// Drives a real language server: tsserver for TypeScript 6, and `tsc --lsp` for 7.
// A place is given as a file and the text that starts there, and comes back as `file: its line`.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

export async function startServer(project, files) {
  const { consumer } = project
  const tsserver = path.join(consumer.dir, 'node_modules/typescript/lib/tsserver.js')
  const server = await (fs.existsSync(tsserver) ? classic(project, tsserver) : native(project))
  for (const file of files) server.open(project.path(file))

  const positionOf = (file, text) => {
    const index = project.read(file).indexOf(text)
    if (index < 0) throw new Error(`${file} does not hold ${text}`)
    const lines = project
      .read(file)
      .slice(0, index + 1)
      .split('\n')
    return [project.path(file), lines.length - 1, lines.at(-1).length]
  }
  const describe = ({ file, line }) =>
    `${path.relative(project.dir, file)}: ${fs.readFileSync(file, 'utf8').split('\n')[line].trim()}`
  const places = (ask) => async (file, text) =>
    [...new Set((await ask(...positionOf(file, text))).map(describe))].sort()
  return {
    definitions: places(server.definitions),
    references: places(server.references),
    renames: places(server.renames),
    /** The signature's description, and that of its first parameter. */
    help: (file, text) => server.help(...positionOf(file, text)),
    stop: server.stop,
  }
}

/** Both protocols frame a reply with its length. */
function connect(project, args, frame, onMessage) {
  const child = spawn(project.consumer.node, args, { cwd: project.dir, stdio: ['pipe', 'pipe', 'ignore'] })
  let buffer = Buffer.alloc(0)
  child.stdout.on('data', (data) => {
    buffer = Buffer.concat([buffer, data])
    for (let head; (head = /Content-Length: (\d+)\r\n\r\n/.exec(buffer.toString('latin1', 0, 200)));) {
      const start = head.index + head[0].length
      const end = start + Number(head[1])
      if (buffer.length < end) break
      onMessage(JSON.parse(buffer.toString('utf8', start, end)))
      buffer = buffer.subarray(end)
    }
  })
  return {
    send: (message) => child.stdin.write(frame(JSON.stringify(message))),
    stop: () => child.stdin.end(),
  }
}

function classic(project, tsserver) {
  const waiting = []
  const args = [tsserver, '--disableAutomaticTypingAcquisition']
  const { send, stop } = connect(
    project,
    args,
    (json) => `${json}\n`,
    (reply) => waiting[reply.request_seq]?.(reply.body),
  )
  const ask = (command, file, line, column) =>
    new Promise((resolve) => {
      send({
        seq: waiting.push(resolve) - 1,
        type: 'request',
        command,
        arguments: { file, line: line + 1, offset: column + 1 },
      })
    })
  const place = ({ file, start }) => ({ file, line: start.line - 1 })
  const text = (parts) => parts.map((part) => part.text).join('')
  return {
    stop,
    open: (file) => void ask('open', file, 0, 0),
    definitions: async (...at) => (await ask('definitionAndBoundSpan', ...at)).definitions.map(place),
    references: async (...at) => (await ask('references', ...at)).refs.map(place),
    renames: async (...at) =>
      (await ask('rename', ...at)).locs.flatMap(({ file, locs }) =>
        locs.map(({ start }) => place({ file, start })),
      ),
    async help(...at) {
      const [item] = (await ask('signatureHelp', ...at)).items
      return { summary: text(item.documentation), parameter: text(item.parameters[0].documentation) }
    },
  }
}

async function native(project) {
  const waiting = []
  const frame = (json) => `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`
  const args = [project.consumer.bin('typescript', 'tsc'), '--lsp', '--stdio']
  const { send, stop } = connect(project, args, frame, ({ id, method, result }) => {
    if (method === undefined) waiting[id]?.(result)
    else if (id !== undefined) send({ jsonrpc: '2.0', id, result: null })
  })
  const request = (method, params) =>
    new Promise((resolve) => send({ jsonrpc: '2.0', id: waiting.push(resolve) - 1, method, params }))
  const uriOf = (file) => pathToFileURL(file).href
  const ask = (method, file, line, character, more) =>
    request(`textDocument/${method}`, {
      textDocument: { uri: uriOf(file) },
      position: { line, character },
      ...more,
    })
  const place = ({ uri, range }) => ({ file: fileURLToPath(uri), line: range.start.line })
  const text = (docs) => docs?.value ?? docs ?? ''

  await request('initialize', { processId: process.pid, rootUri: uriOf(project.dir), capabilities: {} })
  send({ jsonrpc: '2.0', method: 'initialized', params: {} })
  return {
    stop,
    open(file) {
      const languageId = file.endsWith('.js') ? 'javascript' : 'typescript'
      const textDocument = { uri: uriOf(file), languageId, version: 1, text: fs.readFileSync(file, 'utf8') }
      send({ jsonrpc: '2.0', method: 'textDocument/didOpen', params: { textDocument } })
    },
    definitions: async (...at) => (await ask('definition', ...at)).map(place),
    references: async (...at) =>
      (await ask('references', ...at, { context: { includeDeclaration: true } })).map(place),
    async renames(...at) {
      const { changes = {} } = (await ask('rename', ...at, { newName: 'toBeRenamed' })) ?? {}
      return Object.entries(changes).flatMap(([uri, edits]) =>
        edits.map(({ range }) => place({ uri, range })),
      )
    },
    async help(...at) {
      const [item] = (await ask('signatureHelp', ...at)).signatures
      return { summary: text(item.documentation), parameter: text(item.parameters[0].documentation) }
    },
  }
}
