import { expect } from 'vitest'
import { matchers } from './matchers.js'
import './shared/declare-pack.js'
import { registerPack } from './shared/register-pack.js'

registerPack(expect, matchers)
