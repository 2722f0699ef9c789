// What fails, found without regard to why. The checks go on to name the cause of each failure.
import type { Inventory } from '../inventory.js'
import { type CompileErrors, findCompileErrors } from './compile-errors.js'
import { findMissingTypes, type MissingType } from './missing-types.js'
import { findUnregisteredCalls, type UnregisteredCalls } from './unregistered-calls.js'

/** What each check is given. */
export interface CheckInput extends Inventory, CompileErrors, UnregisteredCalls {
  missingTypes: MissingType[]
}

export function withFailures(inventory: Inventory): CheckInput {
  return {
    ...inventory,
    ...findCompileErrors(inventory),
    ...findUnregisteredCalls(inventory),
    missingTypes: findMissingTypes(inventory),
  }
}
