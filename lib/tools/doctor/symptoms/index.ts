// What fails, found without regard to why. Only a symptom makes a problem: the checks go on to name its cause.
import type { Facts } from '../examine.js'
import { type CompileErrors, findCompileErrors } from './compile-errors.js'
import { findGaps, type Gap } from './gaps.js'
import { findUnmetCalls, type UnmetCalls } from './unmet-calls.js'

export interface Examination extends Facts, CompileErrors, UnmetCalls {
  gaps: Gap[]
}

export function withSymptoms(facts: Facts): Examination {
  return { ...facts, ...findCompileErrors(facts), ...findUnmetCalls(facts), gaps: findGaps(facts) }
}
