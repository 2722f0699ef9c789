// Built as one file that every pack entry imports, so that no entry carries a copy of the pack's helpers.
export { jestOnly } from '../../matchers/definitions/jest-only.js'
export { matchers } from '../../matchers/pack.js'
export { addBuiltInForms } from './built-in-forms.js'
export { registerPack } from './register-pack.js'
