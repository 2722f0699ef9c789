// npm run bench [GROUP…]. A group is a file in groups/ that exports the `toolchains` it needs and `rows`, an
// async generator of { work, baseline, unit, subject: number[], against: number[], atMost? }.
import { readdirSync } from 'node:fs'
import os from 'node:os'
import { install, pack } from '../support/consumer.js'
import { median } from './measure.js'

const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 })

/** The median, and half the interquartile range as a share of it. */
function summary(samples, unit) {
  const sorted = samples.toSorted((a, b) => a - b)
  const quartile = (share) => sorted[Math.round((sorted.length - 1) * share)]
  const spread = (quartile(0.75) - quartile(0.25)) / 2 / median(samples)
  return `${figure(median(samples))} ${unit} ±${Math.round(spread * 100)}%`
}

function line({ work, baseline, unit, subject, against, atMost }) {
  // Round by round, so that a slow spell of the machine cancels out.
  const ratio = median(subject.map((sample, round) => sample / against[round]))
  const target = atMost === undefined ? '' : `${atMost}x: ${ratio <= atMost ? 'met' : '**missed**'}`
  const cells = [work, summary(subject, unit), baseline, summary(against, unit), `${figure(ratio)}x`, target]
  return `| ${cells.join(' | ')} |`
}

const all = readdirSync(new URL('groups', import.meta.url))
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -'.js'.length))
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all
const unknown = chosen.find((name) => !all.includes(name))
if (unknown) throw new Error(`There is no benchmark group "${unknown}". Choose from: ${all.join(', ')}.`)

await pack()
console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}`)
for (const name of chosen) {
  const { toolchains, rows } = await import(`./groups/${name}.js`)
  for (const toolchain of toolchains) await install(toolchain)
  console.log(
    `\n### ${name}\n\n| Work | Median | Baseline | Median | Ratio | At most |\n|${' --- |'.repeat(6)}`,
  )
  for await (const row of rows()) console.log(line(row))
}
