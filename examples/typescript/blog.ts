export interface Post {
  title: string
  tags: string[]
  savedAt: Date | null
}

/** An entity as an ORM would give it: its data hides behind private fields. */
export class Author {
  static readonly table = new Map<number, { name: string; posts: number }>()
  readonly #row: { name: string; posts: number }

  constructor(readonly id: number) {
    const row = Author.table.get(id)
    if (!row) throw new Error(`There is no author ${id}`)
    this.#row = { ...row }
  }

  reload(): Promise<Author> {
    return Promise.resolve(new Author(this.id))
  }

  toPlain(): { id: number; name: string; posts: number } {
    return { id: this.id, ...this.#row }
  }
}
