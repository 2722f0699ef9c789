// What a project registers, declares and calls. The other tools import only this file.
export { builtInsOf, isBuiltIn, isBuiltInFile } from './built-ins.js'
export { type Expect, findExpects, type Use } from './calls.js'
export {
  ASYMMETRIC,
  type Declaration,
  findDeclarations,
  matchersOfIn,
  MAY_DECLARE,
  membersOf,
  NAMESPACES,
} from './declarations.js'
export { type Definition, definitionOf, isCallSiteForm, resultOf, writtenForm } from './definitions.js'
export { membersOfExpect } from './expect-members.js'
export { factsOf, familyOf, type Host, hostDeclaring, hostOfType, HOSTS, loadsEntry } from './hosts.js'
export {
  type Blocked,
  findModuleFile,
  type Import,
  ImportGraph,
  importsIn,
  type Loaded,
} from './import-graph.js'
export { type RegisteredMatcher, SetReader } from './matcher-sets.js'
export { namesOf } from './names.js'
export { declarationOf, lastName, targetOf, unwrap, valueOf } from './origins.js'
export { findRegistrations, type Registration } from './registrations.js'
export { type Obstacle, obstacleTo } from './sure-to-run.js'
export { isTestFile } from './test-files.js'
export { whatLoads } from './what-loads.js'
