/** What init tells the user as it goes, so that a run which stops part-way has said what it did. */
export type Step =
  | { kind: 'found'; text: string }
  | { kind: 'created' | 'updated'; file: string; text: string }
  | { kind: 'to-do'; text: string; code: string[] }
  | { kind: 'warning'; text: string }

export type Report = (step: Step) => void
