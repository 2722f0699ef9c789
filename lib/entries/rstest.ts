import { expect } from '@rstest/core'
import { rstestExpect } from '../hosts/chai/privates.js'
import './shared/declare-built-in-forms.js'
import './shared/declare-pack.js'
import { addBuiltInForms, matchers, registerPack } from './shared/whole-pack.js'

registerPack(expect, matchers)
addBuiltInForms(rstestExpect<typeof expect>() ?? expect)
