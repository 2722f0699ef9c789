import { installLocal, removeBareProjects, stage } from './consumer.js'

export default async function setup() {
  await stage()
  installLocal()
  return removeBareProjects
}
