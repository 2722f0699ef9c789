// Collects edits to many files, by the positions that those had when they were read.
import { ts } from '../compiler/index.js'
import { applyEdits, type Edit, lineEndOf } from '../runner/edit/splice.js'

export interface Range {
  pos: number
  end: number
}

export class Edits {
  readonly deleted = new Set<ts.SourceFile>()
  private readonly files = new Map<ts.SourceFile, Required<Edit>[]>()
  private readonly purposes = new Map<ts.SourceFile, Set<string>>()

  insert(source: ts.SourceFile, at: number, text: string): void {
    this.replace(source, { pos: at, end: at }, text)
  }

  replace(source: ts.SourceFile, { pos, end }: Range, text: string): void {
    const edit = { at: pos, end, text: text.replace(/\r\n?|\n/g, lineEndOf(source.text)) }
    if (source.text.slice(pos, end) !== edit.text)
      this.files.set(source, [...(this.files.get(source) ?? []), edit])
  }

  replaceNode(node: ts.Node, text: string): void {
    this.replace(node.getSourceFile(), { pos: node.getStart(), end: node.end }, text)
  }

  countIn(source: ts.SourceFile): number {
    return this.files.get(source)?.length ?? 0
  }

  /** Says what the edits to a file do, as a clause that follows its name. */
  explain(source: ts.SourceFile, purpose: string): void {
    this.purposes.set(source, new Set([...(this.purposes.get(source) ?? []), purpose]))
  }

  /** Each changed file. A deleted one has no text. */
  results(): { file: string; text: string | undefined; purpose: string }[] {
    return [...new Set([...this.files.keys(), ...this.deleted])].map((source) => ({
      file: source.fileName,
      text: this.deleted.has(source) ? undefined : applyEdits(source.text, this.editsOf(source)),
      purpose: [...(this.purposes.get(source) ?? [])].join(', and '),
    }))
  }

  /** Where a position in the edited text was before. Inside an edit, that is where the edit starts. */
  originalPosition(source: ts.SourceFile, position: number): number {
    let shift = 0
    for (const { at, end, text } of this.editsOf(source)) {
      if (position < at + shift) break
      if (position < at + shift + text.length) return at
      shift += text.length - (end - at)
    }
    return position - shift
  }

  /**
   * The file's edits in order. An insertion inside a removed range, such as after a deleted import, moves to its end.
   */
  private editsOf(source: ts.SourceFile): Required<Edit>[] {
    let reached = 0
    return (this.files.get(source) ?? [])
      .toSorted((a, b) => a.at - b.at || a.end - b.end)
      .map(({ at, end, text }) => {
        const start = Math.max(at, reached)
        reached = Math.max(end, reached)
        return { at: start, end: reached, text }
      })
  }
}
