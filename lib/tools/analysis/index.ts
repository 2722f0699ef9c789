// What a project registers, declares and calls. The other tools import only this file.
export { type Expect, findExpects } from './calls.js'
export {
  type Declaration,
  findDeclarations,
  isGlobalBlock,
  matchersOfIn,
  MAY_DECLARE,
  membersOf,
} from './declarations.js'
export { type Definition, definitionOf, isCallSiteForm, resultOf, writtenForm } from './definitions.js'
export { membersOfExpect } from './expect-members.js'
export { candidateHosts, chooseHosts, type Host, hostDeclaring, loadsEntry, runnerOf } from './hosts.js'
export { type RegisteredMatcher } from './matcher-sets.js'
export { namesOf } from './names.js'
export { targetOf } from './origins.js'
export { findRegistrations, type Registration } from './registrations.js'
