import { expect, host } from '#host'
import { LIMITS } from './limits-by-host.js'

/** Whether the host under test has this limit. */
export function isLimited(name) {
  // Jest has testers from 29.4 on.
  if (name === 'testers' && host === 'jest') return !expect.addEqualityTesters
  const { hosts, inBrowser } = LIMITS[name]
  return hosts.includes(host) && (!inBrowser || typeof document === 'object')
}
