import { test } from 'vitest'
import { check, projects } from '../support/manual.js'

test.each(projects.filter(({ on }) => on !== 'local'))(
  '$page: project $id type-checks and passes on $on',
  check,
)
