/** Why the pack may reject a call that jest-extended compiles, by the name that the migration page gives it. */
export const REASONS = {
  'Wrong input': (call) => call.isRefused,
}
