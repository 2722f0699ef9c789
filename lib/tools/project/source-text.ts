// Turns the user's names into source text that cannot be read as anything but a name.

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)
}

export function quoted(text: string): string {
  const inner = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => ({ '\\"': '"', "'": "\\'" })[match] ?? match)
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`)
  return `'${inner}'`
}

export function propertyName(name: string): string {
  return isIdentifier(name) ? name : quoted(name)
}

/** `wanted`, or the nearest identifier to it that is not taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const base = isIdentifier(wanted) ? wanted : `_${wanted.replace(/[^\p{ID_Continue}]/gu, '_')}`
  let name = base
  for (let count = 2; isTaken(name); count++) name = `${base}${count}`
  return name
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

/** A type in a form that keeps its meaning next to `[]`, `&` or `|`. */
export function grouped(type: string): string {
  return /^[\w$.]+(?:\[\])*$/.test(type) ? type : `(${type})`
}

export function angled(list: string[]): string {
  return list.length > 0 ? `<${list.join(', ')}>` : ''
}

export function asJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
