import { installLocal, pack, removeBareProjects } from './consumer.js'

export default async function setup() {
  await pack()
  installLocal()
  return removeBareProjects
}
