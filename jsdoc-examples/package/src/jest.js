/* global expect -- Jest provides it */
import { matchers } from './matchers.js'

expect.extend(matchers)
