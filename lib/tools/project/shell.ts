// As much of the shell's syntax as package scripts use.

const TOKEN =
  /(\d?>&\d|(?:\d|&)?[<>]{1,2}\s*[^\s&|;]+)|(&&|\|\||[;&|()\n])|((?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|\$\([^)]*\)|`[^`]*`|[^\s'"\\;&|()<>])+)/g
const PART = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^'"\\]+)/g
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?::?-([^}]*))?\})/g

/** On Windows, scripts run in cmd. There a backslash is part of a path, and escapes only a double quote. */
function fromCmd(script: string): string {
  return script
    .replace(/%(\w+)%/g, (written, name: string) => process.env[name] ?? written)
    .replace(/"(?:\\"|[^"])*"|'[^']*'|\\"|\^.|\\/g, (part) => {
      if (part.startsWith('"')) return part.replace(/\\(?!".)/g, '\\\\')
      return part === '\\' ? '\\\\' : part.replace(/^\^/, '\\')
    })
}

/** The words of each command in a script, without redirections. What another command must compute stays as written. */
export function commandsIn(script: string): string[][] {
  const commands: string[][] = [[]]
  const text = process.platform === 'win32' ? fromCmd(script) : script
  for (const [, , operator, written] of text.matchAll(TOKEN)) {
    const word = written && unquoted(written)
    if (operator) commands.push([])
    else if (word) commands.at(-1)?.push(word)
  }
  return commands.filter((words) => words.length > 0)
}

function unquoted(word: string): string {
  return Array.from(word.matchAll(PART), ([, single, double, escaped, bare]) => {
    return single ?? escaped ?? expanded(bare ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '')
  }).join('')
}

function expanded(text: string): string {
  return text.replace(
    VARIABLE,
    (_, bare?: string, braced?: string, fallback = '') =>
      process.env[bare ?? braced ?? ''] || String(fallback),
  )
}
