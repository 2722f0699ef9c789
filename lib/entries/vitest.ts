import { expect } from 'vitest'
import './shared/declare-built-in-forms.js'
import './shared/declare-pack.js'
import { addBuiltInForms, matchers, registerPack } from './shared/whole-pack.js'

registerPack(expect, matchers)
addBuiltInForms(expect)
