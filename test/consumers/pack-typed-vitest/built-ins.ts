// Vitest's own members keep their types beside the pack.
import { exactly } from './exactly.js'
import { expect } from './host.js'

exactly<never>()(expect.fail('unreachable'))
expect(1).toSatisfy((n: number) => n > 0, 'only Vitest takes a message')
expect(1).fail('the matcher of that name is there too')
