import 'matchwright/types/vitest'
import { expect } from 'vitest'
import { matchers } from './index.js'
// The declaration file keeps only this form of import, and it needs the augmentation in there.
import './index.js'

expect.extend(matchers)
