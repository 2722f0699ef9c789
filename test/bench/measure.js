export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2
}

/**
 * Runs each of `cases` once a round, in alternating order so that drift hits all alike. Returns what each
 * case returned, by name, less the warm-up rounds.
 */
export async function interleave(cases, { rounds, warmUp = 1 }) {
  const names = Object.keys(cases)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      const sample = await cases[name]()
      if (round >= warmUp) samples[name].push(sample)
    }
  }
  return samples
}

/** A row of the report, from samples that each hold a figure under the name `unit`. */
export function row(work, baseline, unit, { subject, against }, atMost) {
  const figures = (samples) => samples.map((sample) => sample[unit])
  return { work, baseline, unit, subject: figures(subject), against: figures(against), atMost }
}
