import { install, installLocal, pack, removeBareProjects, toolchainNames } from './consumer.js'

/** Set TOOLCHAINS=vitest4,jest30 to install only those, when running a few tests. */
export default async function setup() {
  // Each Vitest project that needs the toolchains runs this, and the first does the work.
  await (globalThis.matchwrightInstalls ??= installAll())
  return removeBareProjects
}

async function installAll() {
  await pack()
  installLocal()
  installLocal('local-7')
  const queue = process.env.TOOLCHAINS?.split(',') ?? [...toolchainNames]
  const work = async () => {
    while (queue.length > 0) await install(queue.shift())
  }
  await Promise.all([work(), work(), work()])
}
