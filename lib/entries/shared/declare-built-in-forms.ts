import type { BuiltInForms } from '../../types/built-in-forms.js'

declare module '../../types/built-in-forms.js' {
  interface AddedForms<Expect> extends BuiltInForms<Expect> {}
}
