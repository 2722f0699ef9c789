import { expect } from 'vitest'
import { matchers } from './matchers.js'
import './shared/declare-pack.js'

expect.extend(matchers)
