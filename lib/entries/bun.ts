import { expect } from 'bun:test'
import './shared/declare-pack.js'
import { matchers, registerPack } from './shared/whole-pack.js'

registerPack(expect, matchers)
