// These are strings because the engine checks a regex literal at load time, which takes a millisecond for these.
const WORDS = [
  'NaN|OAuth\\d*',
  // The article of toBeAJSONString, where it cannot be the start of an acronym
  'A(?=(?:JSON|JWT|UUID|URL|URI|PDF|PNG|CSV|DOM|GUID)(?!\\p{Ll}))',
  // A status class: 2xx
  '\\d+xx',
  // IPv6, UUIDv4, URLs
  '\\p{Lu}{2,}v\\d+|\\p{Lu}{2,}s(?!\\p{Ll})',
  // The HTTP of HTTP2xx
  '\\p{Lu}{2,}(?=\\d+xx)',
  // I18n, A11y
  '\\p{Lu}\\d+(?!\\d|xx)\\p{Ll}+',
  // JSON, UTF8, S3
  '\\p{Lu}[\\p{Lu}\\d]+(?!\\p{Ll})',
  '\\p{Lu}?[^\\p{Lu}\\d\\s_-]+|\\p{Lu}',
  // 3D, 2FA, 200ms, 404
  '\\d+(?:\\p{Lu}+(?!\\p{Ll})|\\p{Ll}*)',
]
const NOT_AN_ACRONYM = '^.(\\d*\\p{Ll}+)?$'

/** `toBeHTTP2xx` gives to, be, HTTP and 2xx. */
export function wordsOf(name: string): string[] {
  const ordinary = new RegExp(NOT_AN_ACRONYM, 'u')
  return (name.match(new RegExp(WORDS.join('|'), 'gu')) ?? []).map((word) =>
    ordinary.test(word) ? word.toLowerCase() : word,
  )
}
