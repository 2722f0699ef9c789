import { container, Drawn, listOf, quoted, words, type Shape } from './shape.js'

/** Longer content is not decoded, only to be cut. */
const MOST_DECODED = 1_000_000

/** Bytes are printed as the text that they spell, if they do, and otherwise in hexadecimal. */
export function bytesShape(source: ArrayBufferView | ArrayBuffer, kind: string): Shape {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source)
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a Buffer decodes itself
  const text = kind === 'Buffer' && bytes.length <= MOST_DECODED ? String(source) : ''
  // eslint-disable-next-line no-control-regex -- control characters are what tells binary data from text
  if (text && !/[\0-\b\v\f\x0E-\x1A\x1C-\x1F\x7F\uFFFD]/.test(text)) return quoted(text, `${kind} `)
  const byteAt = (index: number): Drawn =>
    new Drawn(words(Number(bytes[index]).toString(16).padStart(2, '0')))
  return container(kind, { ...listOf(bytes.length, byteAt, '<', '>'), separator: ' ' })
}
