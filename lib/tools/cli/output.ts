import { styleText } from 'node:util'

type Style = Parameters<typeof styleText>[0]

/** Whether `stream` takes colour. NO_COLOR wins over FORCE_COLOR. */
export function hasColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR)
  return stream.isTTY && stream.hasColors()
}

export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return hasColour(stream) ? styleText(style, text, { validateStream: false }) : text
}

export function printError(message: string): void {
  console.error(`${paint('red', 'error:', process.stderr)} ${message}`)
}

export function printWarning(message: string): void {
  console.error(`${paint('yellow', 'warning:', process.stderr)} ${message}`)
}
