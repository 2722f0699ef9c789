import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { blocksOf, check, pages, projects, textOf } from './support/manual.js'
import { root } from './support/run.js'

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#')
  const target = file ? path.join(path.dirname(page), file) : page
  return anchor ? anchorsOf(target).includes(anchor) : fs.existsSync(path.join(root, target))
}

describe.each(pages)('%s', (page) => {
  test('each code block is run, or marked as an excerpt', () => {
    const code = blocksOf(page).filter(({ language }) => /^[jt]s$/.test(language))
    expect(code.filter(({ file, project, excerpt }) => !excerpt && !(file && project))).toEqual([])
  })

  test('its links lead somewhere', () => {
    const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link)
    expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([])
  })
})

// Each block is a whole project, so the matrix runs those of the other pages.
test.each(projects.filter(({ page }) => page === 'README.md'))(
  '$page: project $id type-checks and passes',
  check,
)
